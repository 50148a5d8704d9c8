import { expect, test } from "vitest";
import { instanceOf } from "../../../src/planner/instance.js";
import { ExactCost } from "../../../src/planner/cost/exact-cost.js";
import { secondsOfOrder, town } from "../../support/towns.js";

function errorOf(problem, price?: number) {
  const instance = instanceOf(problem);
  const route = [...instance.sites.keys()];
  const cost = new ExactCost(instance, route, instance.stopSeconds).costOf([route], price);
  return Math.abs(
    cost /
      secondsOfOrder(
        problem,
        instance.sites.map((site) => site.id),
      ) -
      1,
  );
}

test.each(["certain", "bins", "prizes", "levels"] as const)("whole amounts (%s) are scored exactly", (kind) => {
  for (const seed of [1, 2, 3, 4]) expect(errorOf(town(kind, 20, seed), 0)).toBeLessThan(1e-6);
});

test("jobs are scored by the best rule for the order", () => {
  for (const seed of [1, 2, 3, 4]) expect(errorOf(town("jobs", 20, seed, 5))).toBeLessThan(1e-9);
});

test("amounts that fit no grid are scored within half a percent", () => {
  const problem = town("bins", 10, 1);
  const sites = problem.sites.map((site: any, index) => ({
    ...site,
    demand: { samples: site.demand.samples.map((value) => value * Math.sqrt(1 + index / 7)) },
  }));
  expect(errorOf({ ...problem, sites }, 0)).toBeLessThan(0.005);
});

test("a find that meets the quota alone always ends the day", () => {
  const problem = town("bins", 4, 1, 2);
  const sites = problem.sites.map((site) => ({ ...site, demand: { samples: [1, 2] } }));
  expect(errorOf({ ...problem, sites }, 0)).toBeLessThan(1e-9);
});
