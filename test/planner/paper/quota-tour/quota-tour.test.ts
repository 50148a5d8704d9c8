import { describe, expect, test } from "vitest";
import { seededRandom } from "../../../../src/model/random.js";
import { exactQuotaTour } from "../../../../src/planner/paper/quota-tour/exact-quota-tour.js";
import { grownQuotaTour } from "../../../../src/planner/paper/quota-tour/grown-quota-tour.js";
import { quotaTourWithin } from "../../../../src/planner/paper/quota-tour/quota-tour.js";
import { shortened } from "../../../../src/planner/paper/quota-tour/shorten.js";
import { sumOf, upTo } from "../../../support/enumeration.js";
import {
  everyTour,
  networkAmong,
  randomPlane,
  randomPrizes,
  randomRoads,
  roundTrip,
} from "../../../support/small-networks.js";

describe.each([
  ["a plane", randomPlane],
  ["one-way roads", randomRoads],
])("on %s", (_, randomNetwork) => {
  test("a small input gets the shortest tour that has the quota, or none if that is over the limit", () => {
    for (const seed of upTo(25)) {
      const random = seededRandom(seed);
      const prizes = randomPrizes(random, randomNetwork(random, 6));
      const limit = 0.5 + 2.5 * random();
      const tours = everyTour(prizes.network);
      const quotaTour = quotaTourWithin(limit, prizes);
      for (const quota of [0.01, 0.5, 1, 1.5, 2, 3, 7]) {
        const enough = tours.filter(({ set }) => sumOf(set, (vertex) => prizes.profits[vertex]) >= quota);
        const shortest = Math.min(...enough.map(({ length }) => length));
        const tour = quotaTour(quota);
        if (shortest > limit) expect(tour).toBeUndefined();
        else expect(roundTrip(prizes.network, tour!.vertices)).toBeCloseTo(shortest, 12);
      }
    }
  });

  test("a large input gets tours that have the quota, keep the limit and state their true length", () => {
    let found = 0;
    for (const seed of upTo(15)) {
      const random = seededRandom(seed);
      const prizes = randomPrizes(random, randomNetwork(random, 60));
      const limit = 1 + 5 * random();
      const quotaTour = quotaTourWithin(limit, prizes);
      for (const quota of upTo(40)) {
        const tour = quotaTour(quota);
        if (tour === undefined) continue;
        found++;
        expect(new Set(tour.vertices).size).toBe(tour.vertices.length);
        expect(tour.length).toBeCloseTo(roundTrip(prizes.network, tour.vertices), 9);
        expect(tour.length).toBeLessThanOrEqual(limit + 1e-9);
        expect(sumOf(tour.vertices, (vertex) => prizes.profits[vertex])).toBeGreaterThanOrEqual(quota - 1e-9);
      }
    }
    expect(found).toBeGreaterThan(150);
  });
});

describe("against the exact routine on 13 vertices", () => {
  const cases = upTo(20).flatMap((seed) => {
    const random = seededRandom(seed);
    const prizes = randomPrizes(random, randomPlane(random, 13));
    const exact = exactQuotaTour(100, prizes);
    const all = sumOf(prizes.vertices, (vertex) => prizes.profits[vertex]);
    return [0.2, 0.4, 0.6, 0.8, 0.99].map((share) => ({ prizes, best: exact(share * all)! }));
  });

  test("the heuristic meets each quota within the paper's factor of 3", () => {
    for (const { prizes, best } of cases) {
      expect(grownQuotaTour(3 * best.length, prizes)(best.profit - 1e-9)?.length).toBeGreaterThan(best.length - 1e-9);
    }
  });

  test("within the length of the best tour, the heuristic has 95% of its profit on average", () => {
    const shares = cases.map(({ prizes, best }) => {
      const quotaTour = grownQuotaTour(best.length + 1e-9, prizes);
      return upTo(101).findLast((percent) => quotaTour((percent / 100) * best.profit - 1e-9))!;
    });
    expect(sumOf(shares, (share) => share) / shares.length).toBeGreaterThan(95);
  });
});

test("the heuristic finds a rich district that lies the other way from a trail of small prizes", () => {
  const trail = upTo(20).map((step) => [step + 1, 0]);
  const district = upTo(10).map(() => [-15, 0]);
  const network = networkAmong([...trail, ...district, [0, 0]]);
  const profits = [...trail.map(() => 0.2), ...district.map(() => 1)];
  expect(grownQuotaTour(30, { network, vertices: upTo(30), profits })(10)?.length).toBe(30);
});

test("shortening uncrosses a square, and then has nothing to add", () => {
  const square = networkAmong([
    [0, 1],
    [1, 1],
    [1, 0],
    [0, 0],
  ]);
  expect(roundTrip(square, shortened(square, [1, 0, 2])!)).toBe(4);
  expect(shortened(square, [0, 1, 2])).toBeUndefined();
});
