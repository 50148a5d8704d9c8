import { describe, expect, test } from "vitest";
import { seededRandom, type Random } from "../../../../src/model/random.js";
import type { Network } from "../../../../src/planner/paper/network.js";
import { exactQuotaTour } from "../../../../src/planner/paper/quota-tour/exact-quota-tour.js";
import { prizeTree } from "../../../../src/planner/paper/quota-tour/prize-tree.js";
import { PROVEN_RATIO, provenQuotaTour } from "../../../../src/planner/paper/quota-tour/proven-quota-tour.js";
import { withProof } from "../../../../src/planner/paper/quota-tour/quota-tour.js";
import { sumOf, upTo } from "../../../support/enumeration.js";
import { everyTour, networkAmong, randomPlane, roundTrip } from "../../../support/small-networks.js";

const SEEDS = Number(process.env.QUOTA_TOUR_SEEDS ?? 8);
const ROUNDING = 1 + 1e-9;

const among = (size, point) => networkAmong([...upTo(size).map(point), [0, 0]] as number[][]);

const SHAPES: Record<string, (random: Random, size: number) => Network> = {
  "a plane": randomPlane,
  "a line": (random, size) => among(size, () => [(random() - 0.3) ** 3, 0]),
  clusters: (random, size) => among(size, (at) => [3 ** (at % 3) + random() / 50, (at % 2) * (at % 3) + random() / 50]),
  "zero legs and ties": (random, size) => among(size, () => [Math.floor(3 * random()), Math.floor(2 * random())]),
  "a star": (random, size) => {
    const spokes = [...upTo(size).map(() => 2 ** Math.floor(6 * random())), 0];
    return { root: size, leg: (from, to) => (from === to ? 0 : spokes[from] + spokes[to]) };
  },
  "a plane with a stop at each vertex": (random, size) => {
    const [{ leg }, stops] = [randomPlane(random, size), [...upTo(size).map(random), 0]];
    return { root: size, leg: (from, to) => (from === to ? 0 : leg(from, to) + stops[to]) };
  },
};

/** All equal, or spread over as much as six powers of ten. */
function prizesOn(network: Network, random: Random, seed: number) {
  const vertices = upTo(network.root);
  const profits = vertices.map(() => 100 ** (-(seed % 4) * random()));
  return { prizes: { network, vertices, profits }, all: sumOf(profits, (profit) => profit) };
}

function checked(prizes, quota: number) {
  const { tour, bound } = provenQuotaTour(prizes, quota);
  expect(new Set(tour!.vertices).size).toBe(tour!.vertices.length);
  expect(ROUNDING * sumOf(tour!.vertices, (vertex) => prizes.profits[vertex])).toBeGreaterThanOrEqual(quota);
  expect(roundTrip(prizes.network, tour!.vertices)).toBeLessThanOrEqual(PROVEN_RATIO * bound);
  return bound;
}

describe.each(Object.entries(SHAPES))("on %s", (_, shape) => {
  test("the tour is within the ratio of its bound, and the bound is never above the optimum", () => {
    for (const seed of upTo(SEEDS)) {
      const random = seededRandom(seed);
      const { prizes, all } = prizesOn(shape(random, 10), random, seed);
      const exact = exactQuotaTour(Infinity, prizes);
      for (const quota of [1e-9, 0.1, 0.35, 0.6, 0.9, 1].map((share) => share * all)) {
        expect(checked(prizes, quota)).toBeLessThanOrEqual(ROUNDING * exact(quota)!.length);
      }
    }
  });

  test("on 60 vertices the tour is within the ratio of its bound", () => {
    for (const seed of upTo(SEEDS / 2)) {
      const random = seededRandom(seed);
      const { prizes, all } = prizesOn(shape(random, 60), random, seed);
      checked(prizes, all * random());
    }
  });

  test("where the heuristic finds nothing, every quota that one budget has is met within the ratio", () => {
    for (const seed of upTo(SEEDS / 2)) {
      const random = seededRandom(seed);
      const { prizes, all } = prizesOn(shape(random, 13), random, seed);
      const best = exactQuotaTour(Infinity, prizes)(all * random())!;
      const limit = PROVEN_RATIO * best.length * ROUNDING;
      expect(withProof(() => undefined, limit, prizes)(best.profit / ROUNDING)?.length).toBeLessThanOrEqual(limit);
    }
  });

  test("the prize-collecting tree is within twice its dual, which no tour beats", () => {
    for (const seed of upTo(SEEDS)) {
      const random = seededRandom(seed);
      const { root, leg } = shape(random, 6);
      const metric = { root, edge: (a, b) => (leg(a, b) + leg(b, a)) / 2 };
      const penalties = upTo(6).map(() => random() * metric.edge(root, seed % 6));
      const lost = (kept) => 2 * sumOf(upTo(6), (point) => (kept.includes(point) ? 0 : penalties[point]));
      const { points, length, dual } = prizeTree(metric, penalties);
      const best = Math.min(...everyTour({ root, leg }).map((tour) => tour.length + lost(tour.set)));
      expect(length + lost(points)).toBeLessThanOrEqual(2 * dual * ROUNDING);
      expect(2 * dual).toBeLessThanOrEqual(best * ROUNDING);
    }
  });
});

test("a few of many equal vertices in one far place are taken, not all of them", () => {
  // The multiplier gives all forty or none, so the answer is a stretch of the rich tree: 100 out, two legs, 100 back.
  const leg = (from, to) => (from === to ? 0 : from === 40 || to === 40 ? 100 : 30);
  const { tour } = provenQuotaTour(
    { network: { root: 40, leg }, vertices: upTo(40), profits: upTo(40).map(() => 1) },
    3,
  );
  expect(tour?.length).toBe(260);
});

test("a quota above all that there is has no tour", () => {
  const prizes = { network: among(2, (at) => [at + 1, 0]), vertices: [0, 1], profits: [1, 1] };
  expect(provenQuotaTour(prizes, 2.5)).toEqual({ bound: Infinity });
});
