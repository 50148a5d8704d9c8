import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { plan, simulate } from "../../src/index.js";
import { expectedByDriving } from "../support/drive-days.js";

const GOALS = [
  { kind: "collect" },
  { kind: "complete", selection: "onTheSpot" },
  { kind: "complete", selection: "deferred" },
] as const;

const distribution = (most) => fc.record({ samples: fc.array(fc.nat(most), { minLength: 1, maxLength: 2 }) });

function problems(goal) {
  const isCollect = goal.kind === "collect";
  const site = fc.record({
    x: fc.integer({ min: -50, max: 50 }),
    y: fc.integer({ min: -50, max: 50 }),
    stopSeconds: fc.nat(10),
    chanceUnavailable: fc.constantFrom(0, 0, 0.25),
    required: fc.constantFrom(false, false, false, false, false, true),
    [isCollect ? "demand" : "serviceSeconds"]: distribution(isCollect ? 10 : 300),
  });
  const sites = fc.array(site, { minLength: 2, maxLength: 6 });
  return fc.record({
    goal: fc.integer({ min: 1, max: isCollect ? 20 : 3 }).map((quota) => ({ ...goal, quota })),
    depot: fc.constant({ x: 0, y: 0 }),
    travel: fc.constant({ kind: "plane" }),
    returnToDepot: fc.boolean(),
    sites: sites.map((list) => list.map((fields, index) => ({ id: `s${index}`, ...fields }))),
    ...(isCollect && { dayLevel: fc.constantFrom(1, { samples: [0.5, 1.5] }) }),
  }) as fc.Arbitrary<any>;
}

describe.each(GOALS)("for %o", (goal) => {
  it.each(["best", "paper"] as const)("driving nextStep down every branch gives the forecast of %s", (strategy) => {
    const property = fc.property(problems(goal), (problem) => {
      const made = JSON.parse(JSON.stringify(plan(problem, { strategy, effort: "quick" })));
      const driven = expectedByDriving(problem, made);
      const { expectedSeconds, chanceOfQuota, method } = made.forecast;
      // A simulated forecast has thousands of days, so these are several standard errors.
      const [share, chance] = method === "exact" ? [1e-9, 1e-9] : [0.01, 0.015];
      expect(Math.abs(expectedSeconds - driven.seconds)).toBeLessThanOrEqual(share * driven.seconds + 1e-9);
      expect(Math.abs(chanceOfQuota - driven.chanceOfQuota)).toBeLessThan(chance);
      for (const { siteId, chanceOfVisit } of made.tours[0].stops) {
        expect(Math.abs(chanceOfVisit - (driven.visits.get(siteId) ?? 0))).toBeLessThan(chance);
      }

      const { mean, high } = simulate(problem, made, { days: 1000, seed: 7 }).seconds;
      expect(Math.abs(mean - driven.seconds)).toBeLessThanOrEqual(2 * (high - mean) + 1e-9);
    });
    fc.assert(property, { seed: 1, numRuns: 12 });
  });
});
