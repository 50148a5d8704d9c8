import { expect, test } from "vitest";
import { seededRandom } from "../../../src/model/random.js";
import { completed } from "../../../src/planner/construction/complete.js";
import { bestSubsetOrder } from "../../../src/planner/exact/best-subset-order.js";
import { instanceOf } from "../../../src/planner/instance.js";
import { Budget } from "../../../src/planner/budget.js";
import { stepsFor } from "../../../src/planner/search/effort.js";
import { Neighbours } from "../../../src/planner/search/neighbours.js";
import { successiveHalving } from "../../../src/planner/search/successive-halving.js";
import { secondsOfOrder, town } from "../../support/towns.js";

const CASES = (["bins", "prizes", "levels"] as const).flatMap((kind) =>
  [1, 2, 9, 12].map((seed) => [kind, seed] as const),
);

test.each(CASES)("successive halving ends next to the best order, with %s and seed %i", (kind, seed) => {
  const problem = town(kind, 14, seed, 12);
  const instance = instanceOf(problem);
  const search = { instance, neighbours: new Neighbours(instance), random: seededRandom(seed) };
  const secondsOf = (routes) =>
    secondsOfOrder(
      problem,
      completed(instance, routes)[0].map((site) => instance.sites[site].id),
    );
  expect(secondsOf(successiveHalving(search, [], Budget.ofSteps(stepsFor(instance, "normal"))))).toBeLessThan(
    1.002 * secondsOf([bestSubsetOrder(instance)]),
  );
});
