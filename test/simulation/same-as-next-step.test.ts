import fc from "fast-check";
import { expect, it } from "vitest";
import { simulatedDays } from "../../src/planner/forecast/simulated-days.js";
import { nextStep } from "../../src/rules/next-step.js";
import { simulatedForecast } from "../../src/planner/forecast/simulated.js";
import { clockAt, handMadeRun } from "../support/hand-made-run.js";

const SAMPLING = { days: 6, seed: 1 };

/** One day on a line, with a clock of its own and every step asked of nextStep. */
function driveDay(problem, plan, find) {
  const crews = problem.crews.map(({ id }) => ({ id, x: 0, seconds: 0, pending: undefined, isHome: false }));
  const reports: any[] = [];
  for (let out = crews; out.length > 0; out = crews.filter(({ isHome }) => !isHome)) {
    const now = Math.min(...out.map(({ seconds }) => seconds));
    const ready = out.filter(({ seconds }) => seconds === now);
    for (const { id, pending } of ready) {
      if (pending) reports.push({ ...pending, id: `${reports.length}`, crewId: id, at: clockAt(now) });
    }
    for (const crew of ready) {
      const step = nextStep({ problem, plan, reports, crewId: crew.id, startedAt: clockAt(0) });
      if (step.action === "finish") {
        Object.assign(crew, { isHome: true, seconds: now + Math.abs(crew.x) });
        continue;
      }
      const { id: siteId, x, stopSeconds, open } = problem.sites.find(({ id }) => id === step.siteId);
      const value = find(siteId) ?? undefined;
      const kind = step.action === "serve" ? "served" : value === undefined ? "unavailable" : "visited";
      const begin = Math.max(now + Math.abs(x - crew.x), open?.[0].fromSeconds ?? 0);
      if (kind !== "served") expect(begin).toBeLessThanOrEqual(open?.[0].toSeconds ?? Infinity);
      Object.assign(crew, kind === "served" ? { seconds: now + value } : { x, seconds: begin + stopSeconds });
      crew.pending = { siteId, kind, value };
    }
  }
  const count = (wanted) => reports.filter(({ kind }) => kind === wanted).length;
  return { crews, served: count("served"), seen: count("visited") };
}

const spread = fc.record({ samples: fc.array(fc.nat(30), { minLength: 1, maxLength: 3 }) });
const window = fc
  .tuple(fc.nat(40), fc.nat(60))
  .map(([from, length]) => [{ fromSeconds: from, toSeconds: from + length }]);
const site = fc.record({
  ...{ x: fc.integer({ min: -12, max: 12 }), stopSeconds: fc.nat(2), demand: spread, serviceSeconds: spread },
  open: fc.oneof(fc.constant(undefined), fc.constant(undefined), window),
  chanceUnavailable: fc.constantFrom(0, 0.3),
  required: fc.constantFrom(false, false, false, true),
});
const runs = fc.record({
  sites: fc.array(fc.tuple(site, fc.nat(2), fc.nat(30)), { minLength: 4, maxLength: 10 }),
  shifts: fc.array(fc.option(fc.integer({ min: 20, max: 150 }), { nil: undefined, freq: 2 }), {
    minLength: 1,
    maxLength: 3,
  }),
  rule: fc.constantFrom("collect", "onTheSpot", "deferred", "paper"),
  each: fc.integer({ min: 1, max: 2 }),
  isShared: fc.boolean(),
});

it("plays each day as nextStep drives it, within every shift and window, and never over the quota of jobs", () => {
  const property = fc.property(runs, ({ sites, shifts, rule, each, isShared }) => {
    const share = rule === "collect" ? 20 * each : each;
    const quota = share * shifts.length;
    const selection = rule === "paper" ? "deferred" : rule;
    const stopsOf = (crew) =>
      sites.flatMap(([, owner, limit], index) =>
        owner % shifts.length === crew
          ? [{ siteId: `s${index}`, phase: index >> 1, acceptUpToSeconds: [limit], settleUpToSeconds: limit }]
          : [],
      );
    const { problem, plan } = handMadeRun({
      goal: rule === "collect" ? { kind: rule, quota } : { kind: "complete", quota, selection },
      sites: Object.fromEntries(sites.map(([fields], index) => [`s${index}`, fields])),
      crews: shifts.map((shiftSeconds, crew) => ({ id: `${crew}`, shiftSeconds, ...(!isShared && { quota: share }) })),
      tours: Object.fromEntries(shifts.map((_, crew) => [crew, stopsOf(crew)])),
      tour: rule === "paper" ? { selectionBudgets: { firstSeconds: 2, growth: 1.5 } } : {},
    });

    const find = simulatedDays(problem, SAMPLING);
    simulatedForecast(problem, plan.tours, SAMPLING).days.seconds.forEach((played, day) => {
      const { crews, served, seen } = driveDay(problem, plan, (siteId) => find(siteId, day));
      expect(played).toBe(crews.reduce((sum, { seconds }) => sum + seconds, 0));
      expect(served).toBeLessThanOrEqual(quota);
      if (selection === "deferred" && isShared && !shifts.some(Boolean)) expect(served).toBe(Math.min(quota, seen));
      crews.forEach(({ seconds }, crew) => expect(seconds).toBeLessThanOrEqual(shifts[crew] ?? Infinity));
    });
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
