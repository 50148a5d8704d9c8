import { describe, expect, test } from "vitest";
import { seededRandom } from "../../../src/model/random.js";
import { plan } from "../../../src/planner/plan.js";
import { bestScore, rankOf } from "../../support/checker/best-tours.js";
import { crewProblem } from "../../support/checker/crew-problems.js";
import { driveEveryDay } from "../../support/checker/drive-crews.js";
import { upTo } from "../../support/enumeration.js";

function ranks(seed, shape) {
  const problem = crewProblem(seededRandom(seed), { ...shape, crews: 2 });
  const made = plan(problem, { effort: "quick" });
  const routed = made.tours.flatMap(({ stops }) => stops.map(({ siteId }) => siteId));
  const requiredLeftOut = problem.sites.filter(({ id, required }) => required && !routed.includes(id)).length;
  const best = bestScore(problem);
  return {
    driven: rankOf(problem, { ...driveEveryDay(problem, made), requiredLeftOut }),
    best: rankOf(problem, best),
    bestTours: best.tours,
  };
}

const knownJobs = (rule) => ({ rule, sites: 4, isCertain: true });

// The single seeds are problems in which one more stop does not pay, or a job can fill a wait.
describe.each([
  { name: "uncertain amounts", shape: { rule: "collect", sites: 5 }, seeds: upTo(16) },
  { name: "a price on the shortfall", shape: { rule: "collect", sites: 4 }, seeds: [70, 74, 113, 142] },
  { name: "known jobs on the spot", shape: knownJobs("onTheSpot"), seeds: [...upTo(14), 72, 78, 98] },
  { name: "known jobs, deferred", shape: knownJobs("deferred"), seeds: [...upTo(13), 46] },
])("two crews with shifts and opening hours, and $name", ({ shape, seeds }) => {
  test.each(seeds)("problem %i: driving the plan is as good as the best of all tours", (seed) => {
    const { driven, best, bestTours } = ranks(seed, shape);
    expect(driven, bestTours).toEqual(best);
  });
});

test("crews that pool deferred offers can miss the best, since one settles before it hears of a shorter job", () => {
  // The first crew takes its job of 34 s, and the second then needs only one of its own, 11 s and 33 s.
  const { driven, best } = ranks(13, knownJobs("deferred"));
  expect(driven[0]).toBe(best[0]);
  expect(driven[1]).toBeLessThanOrEqual(best[1] + 34 - 33);
});
