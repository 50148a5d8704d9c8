import type { Visit } from "../history/visits.js";
import type { SiteToLearn } from "../request.js";
import { medianOf } from "../statistics.js";

/** A reading from more days before an emptying says too little of what the crew found. */
const DAYS_BEFORE = 1;
/** So does one of a site that was nearly empty. */
const LEAST_PERCENT = 20;

/**
 * Turns values in percent into the unit. A site's capacity is as given, or what its crews' finds show beside its
 * readings, or that of the depot's usual site. Where nothing tells any, the percent is the unit.
 */
export function inTheUnit(history: Visit[][], sites: SiteToLearn[]): { history: Visit[][]; sites: SiteToLearn[] } {
  const hasPercent = history.map((visits) => visits.some(({ percent }) => percent));
  if (!hasPercent.includes(true)) return { history, sites };
  const told = sites.map(({ capacity }, site) => capacity ?? capacityShownBy(history[site]));
  const usual = medianOf(told.flatMap((capacity) => capacity ?? []));
  const capacities = told.map((capacity, site) => {
    const largestFind = history[site].reduce((most, { value, percent }) => (percent ? most : Math.max(most, value)), 0);
    return capacity ?? (Math.max(usual ?? 0, largestFind) || 100);
  });
  return {
    history: history.map((visits, site) =>
      visits.map((visit) => (visit.percent ? { ...visit, value: (visit.value * capacities[site]) / 100 } : visit)),
    ),
    sites: sites.map((one, site) => (hasPercent[site] ? { ...one, capacity: capacities[site] } : one)),
  };
}

function capacityShownBy(visits: Visit[]): number | undefined {
  const percentOn = new Map(visits.filter(({ percent }) => percent).map(({ day, value }) => [day, value]));
  const shown = visits.flatMap(({ day, value, kind, percent, reading }) => {
    const before = Math.max(percentOn.get(day) ?? 0, percentOn.get(day - DAYS_BEFORE) ?? 0);
    return kind === "exact" && !percent && !reading && value > 0 && before >= LEAST_PERCENT
      ? (100 * value) / before
      : [];
  });
  return medianOf(shown);
}
