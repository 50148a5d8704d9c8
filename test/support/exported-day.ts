import { PLAN_FORMATS } from "../../src/files/exports/plan-formats.js";

export const HOSTILE = '=1+1 <script>"&\u0007';
export const FORECAST = { expectedSeconds: 900, p50Seconds: 840, p90Seconds: 5400, chanceOfQuota: 0.9991 };
export const stop = (siteId, more = {}) => ({ siteId, phase: 0, chanceOfVisit: 1, arrivalSeconds: 600.4, ...more });
export const tour = (crewId, stops) => ({
  crewId,
  stops,
  phases: [{ chanceDone: 0.7 }, { chanceDone: 1 }],
  forecast: FORECAST,
});
const TOUR = tour("1", [stop("a"), stop("b", { phase: 1, chanceOfVisit: 0.3, arrivalSeconds: 3600 })]);
export const CREWS = {
  returnToDepot: false,
  crews: [{ id: "1", end: { lat: 52, lon: 5 } }, { id: "2", shiftSeconds: 7200 }, { id: "3" }],
};
export const CREW_TOURS = [tour("1", [stop("a")]), tour("2", [stop("b")]), tour("3", [])];
export const JOBS = { goal: { kind: "complete", quota: 2 } };

/** The day starts at 01:30 on the night when Amsterdam's clocks go from 02:00 to 03:00. */
export function exported(format, { problem = {}, tours = [TOUR] as object[], ...more } = {}): string {
  const sites = [
    { id: "a", name: HOSTILE, lat: 52.5, lon: -0.0000001, required: true },
    { id: "b", lat: 52.25, lon: 5.25, open: [{ fromSeconds: 0, toSeconds: 7200 }] },
  ];
  return PLAN_FORMATS[format].write({
    problem: {
      goal: { kind: "collect", quota: 1200 },
      depot: { lat: 52, lon: 5 },
      returnToDepot: true,
      travel: { kind: "straightLine" },
      sites,
      ...problem,
    },
    plan: { tours, warnings: [] },
    depotName: "Yard",
    unit: "kg",
    date: "2025-03-30",
    start: { at: new Date("2025-03-30T00:30Z"), timeZone: "Europe/Amsterdam" },
    ...more,
  });
}
