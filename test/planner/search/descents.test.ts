import { expect, test } from "vitest";
import { instanceOf } from "../../../src/planner/instance.js";
import { plan } from "../../../src/planner/plan.js";
import { triesEveryOrder } from "../../../src/planner/search/solve.js";
import { ordersOf } from "../../support/enumeration.js";
import { secondsOfOrder, town } from "../../support/towns.js";

test.each([1, 2])("eight jobs, too many to try every order, get the best of all 40,320 in town %i", (seed) => {
  const problem = town("jobs", 8, seed, 1 + seed);
  const orders = ordersOf(problem.sites.map(({ id }) => id));
  const least = orders.reduce((best, order) => Math.min(best, secondsOfOrder(problem, order)), Infinity);
  expect(triesEveryOrder(instanceOf(problem))).toBe(false);
  expect(plan(problem).forecast.expectedSeconds).toBeCloseTo(least, 3);
});
