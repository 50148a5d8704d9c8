import { expect, test } from "vitest";
import { seededRandom } from "../../../src/model/random.js";
import { completed } from "../../../src/planner/construction/complete.js";
import { bestSubsetOrder } from "../../../src/planner/exact/best-subset-order.js";
import { instanceOf } from "../../../src/planner/instance.js";
import { Budget } from "../../../src/planner/search/budget.js";
import { stepsFor } from "../../../src/planner/search/effort.js";
import { Neighbours } from "../../../src/planner/search/neighbours.js";
import { race } from "../../../src/planner/search/race.js";
import { settingOf } from "../../../src/planner/setting.js";
import { secondsOfOrder, town } from "../../support/towns.js";

const CASES = (["bins", "prizes", "levels"] as const).flatMap((kind) =>
  [1, 2, 9, 12].map((seed) => [kind, seed] as const),
);

test.each(CASES)("the race ends next to the best order, with %s and seed %i", (kind, seed) => {
  const problem = town(kind, 14, seed, 12);
  const setting = settingOf(instanceOf(problem));
  const search = { setting, neighbours: new Neighbours(setting), random: seededRandom(seed) };
  const secondsOf = (orders) =>
    secondsOfOrder(
      problem,
      completed(setting, orders)[0].map((site) => setting.sites[site].id),
    );
  expect(secondsOf(race(search, [], Budget.ofSteps(stepsFor(setting, "normal"))))).toBeLessThan(
    1.002 * secondsOf([bestSubsetOrder(setting)]),
  );
});
