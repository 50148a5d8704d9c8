import { expect, test } from "vitest";
import { seededRandom } from "../../../src/model/random.js";
import { completed } from "../../../src/planner/construction/complete.js";
import { everyOrder } from "../../../src/planner/exact/every-order.js";
import { instanceOf } from "../../../src/planner/instance.js";
import { plan } from "../../../src/planner/plan.js";
import { Budget } from "../../../src/planner/budget.js";
import { Neighbours } from "../../../src/planner/search/neighbours.js";
import { successiveHalving } from "../../../src/planner/search/successive-halving.js";
import { ordersOf } from "../../support/enumeration.js";
import { secondsOfOrder, town } from "../../support/towns.js";

const KINDS = ["certain", "bins", "prizes", "levels", "jobs"] as const;

test.each(KINDS)("six sites (%s) get the best of all 720 orders", (kind) => {
  for (const seed of [1, 2, 3]) {
    const problem = town(kind, 6, seed);
    const all = ordersOf(problem.sites.map((site) => site.id)).map((route) => secondsOfOrder(problem, route));
    expect(plan(problem).forecast.expectedSeconds).toBeCloseTo(Math.min(...all), 6);
  }
});

test.each(KINDS.slice(0, 4))("the search comes within 0.5%% of the exact order on twelve sites (%s)", (kind) => {
  const problem = town(kind, 12, 4);
  const instance = instanceOf(problem);
  const search = { instance, neighbours: new Neighbours(instance), random: seededRandom(1) };
  const [route] = completed(instance, successiveHalving(search, [], Budget.ofSteps(1e8)));
  const seconds = secondsOfOrder(
    problem,
    route.map((site) => instance.sites[site].id),
  );
  expect(seconds / plan(problem).forecast.expectedSeconds).toBeGreaterThan(1 - 1e-9);
  expect(seconds / plan(problem).forecast.expectedSeconds).toBeLessThan(1.005);
});

test("two crews can drive three sites in 49 ways", () => {
  const instance = instanceOf({ ...town("bins", 3, 1), crews: [{ id: "a" }, { id: "b" }] });
  // With k of the sites used: 3! / (3 − k)! orders, each cut in one of k + 1 places.
  expect(new Set([...everyOrder(instance)].map((routes) => JSON.stringify(routes))).size).toBe(
    1 + 3 * 2 + 6 * 3 + 6 * 4,
  );
});
