import { expect, test } from "vitest";
import { seededRandom } from "../../../src/model/random.js";
import { instanceOf } from "../../../src/planner/instance.js";
import { adaptiveOptimum } from "../../../src/planner/bounds/adaptive-optimum.js";
import { PAPER_CONSTANTS, PRACTICAL_CONSTANTS } from "../../../src/planner/paper/constants.js";
import { paperTour } from "../../../src/planner/paper/paper-tour.js";
import { plan } from "../../../src/planner/plan.js";
import { expectedByDriving } from "../../support/drive-days.js";
import { upTo } from "../../support/enumeration.js";

/** The theorems name no constant, and the one in their proofs is above 10,000. */
const FACTOR = 3;

/** Distances span three orders of magnitude, and the ids say nothing of them. */
function smallProblem(seed, goal): any {
  const random = seededRandom(seed);
  const either = (low, high, chanceHigh) => ({ values: [low, high], probabilities: [1 - chanceHigh, chanceHigh] });
  const sites = upTo(7).map((index) => {
    const [radius, angle] = [1000 ** random(), 2 * Math.PI * random()];
    return {
      id: `s${index}`,
      x: radius * Math.cos(angle),
      y: radius * Math.sin(angle),
      demand: either(Math.floor(3 * random()), Math.ceil(3 + 20 * random() ** 3), random()),
      serviceSeconds: either(10 * random(), 10 + 100 * random(), random()),
    };
  });
  return { goal, depot: { x: 0, y: 0 }, travel: { kind: "plane" }, sites };
}

const byPlan = (problem, paper) => plan(problem, { strategy: "paper", paper, effort: "quick" });

/** The tour and its selection budgets alone, which spares simulating a forecast. */
function byTour(problem, constants) {
  const instance = instanceOf(problem);
  const { order, phases, firstBudgetSeconds, growth } = paperTour(instance, instance.vehicles[0], upTo(7), {
    constants,
  });
  const stops = order.map((site, at) => ({ siteId: instance.sites[site].id, phase: phases[at] }));
  return { tours: [{ crewId: "1", stops, selectionBudgets: { firstSeconds: firstBudgetSeconds, growth } }] };
}

test.each([
  ["Theorem 1, collect", { kind: "collect", quota: 6 }, byPlan, 12],
  ["Theorem 2, deferred", { kind: "complete", quota: 2, selection: "deferred" }, byTour, 12],
  ["Theorem 2's tour, on the spot", { kind: "complete", quota: 2, selection: "onTheSpot" }, byPlan, 5],
])("%s: driving the paper's plan takes between 1 and 3 times the adaptive optimum", (_, goal, planOf, problems) => {
  for (const seed of upTo(problems)) {
    const problem = smallProblem(seed, goal);
    const optimum = adaptiveOptimum(instanceOf(problem))!;
    for (const constants of [PAPER_CONSTANTS, PRACTICAL_CONSTANTS]) {
      const { seconds } = expectedByDriving(problem, planOf(problem, constants));
      expect(seconds / optimum).toBeGreaterThan(1 - 1e-9);
      expect(seconds / optimum).toBeLessThan(FACTOR);
    }
  }
});
