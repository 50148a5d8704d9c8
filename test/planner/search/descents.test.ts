import { expect, test } from "vitest";
import { everyOrder } from "../../../src/planner/exact/every-order.js";
import { instanceOf } from "../../../src/planner/instance.js";
import { Objective } from "../../../src/planner/objective/objective.js";
import { plan } from "../../../src/planner/plan.js";
import { triesEveryOrder } from "../../../src/planner/search/solve.js";
import { settingOf } from "../../../src/planner/setting.js";
import { town } from "../../support/towns.js";

test.each([1, 2, 3, 4])("eight jobs get the best of all their orders, in town %i", (seed) => {
  const problem = town("jobs", 8, seed, 1 + seed);
  const setting = settingOf(instanceOf(problem));
  const objective = new Objective(setting, setting.candidates, setting.stopSeconds);
  let least = Infinity;
  for (const orders of everyOrder(setting)) least = Math.min(least, objective.costOf(orders));
  expect(triesEveryOrder(setting)).toBe(false);
  expect(plan(problem).forecast.expectedSeconds).toBeCloseTo(least, 3);
});
