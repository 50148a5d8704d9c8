import { expect, test } from "vitest";
import { everyOrder } from "../../../src/planner/exact/every-order.js";
import { instanceOf } from "../../../src/planner/instance.js";
import { ExactCost } from "../../../src/planner/cost/exact-cost.js";
import { plan } from "../../../src/planner/plan.js";
import { triesEveryOrder } from "../../../src/planner/search/solve.js";
import { town } from "../../support/towns.js";

test.each([1, 2, 3, 4])("eight jobs get the best of all their orders, in town %i", (seed) => {
  const problem = town("jobs", 8, seed, 1 + seed);
  const instance = instanceOf(problem);
  const objective = new ExactCost(instance, instance.candidates, instance.stopSeconds);
  let least = Infinity;
  for (const routes of everyOrder(instance)) least = Math.min(least, objective.costOf(routes));
  expect(triesEveryOrder(instance)).toBe(false);
  expect(plan(problem).forecast.expectedSeconds).toBeCloseTo(least, 3);
});
