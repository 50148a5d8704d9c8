import { expect, test } from "vitest";
import { seededRandom } from "../../../src/model/random.js";
import { orienteer } from "../../../src/planner/paper/orienteering.js";
import { sumOf, upTo } from "../../support/enumeration.js";
import { mostProfit, networkAmong, randomPlane, randomPrizes, roundTrip } from "../../support/small-networks.js";

test.each([
  { stretch: 1, tolerance: 1e-5 },
  { stretch: 1, tolerance: 0.3 },
  { stretch: 3, tolerance: 1e-5 },
])("Lemma 6: a tour of $stretch budgets has the best profit of one, less $tolerance", (constants) => {
  for (const seed of upTo(40)) {
    const random = seededRandom(seed);
    const prizes = randomPrizes(random, randomPlane(random, 6));
    const budget = (0.2 + 2.5 * random()) / constants.stretch;
    const { vertices } = orienteer(prizes, budget, constants);
    expect(roundTrip(prizes.network, vertices)).toBeLessThanOrEqual(constants.stretch * budget);
    expect(sumOf(vertices, (vertex) => prizes.profits[vertex])).toBeGreaterThanOrEqual(
      mostProfit(prizes, budget) - constants.tolerance,
    );
  }
});

const line = networkAmong([
  [1, 0],
  [-2, 0],
  [0, 0],
]);

test("a budget that reaches nothing gives the empty tour", () => {
  const prizes = { network: line, vertices: [0, 1], profits: [1, 1] };
  expect(orienteer(prizes, 1.9, { stretch: 1, tolerance: 1e-5 }).vertices).toEqual([]);
});

test("a tour is found even where every profit is below the tolerance", () => {
  const prizes = { network: line, vertices: [0, 1], profits: [1e-9, 1e-9] };
  expect(orienteer(prizes, 2, { stretch: 1, tolerance: 1e-5 }).vertices).toEqual([0]);
});

test("the search ends where the tolerance is finer than floating point", () => {
  const prizes = { network: line, vertices: [0, 1], profits: [1e6, 2e6] };
  expect(orienteer(prizes, 4, { stretch: 1, tolerance: 1e-12 }).vertices).toEqual([1]);
});
