import { expect, test } from "vitest";
import { seededRandom } from "../../../src/model/random.js";
import { PAPER_CONSTANTS } from "../../../src/planner/paper/constants.js";
import { orienteer } from "../../../src/planner/paper/orienteering.js";
import { repeatOrienteering } from "../../../src/planner/paper/repeated-orienteering.js";
import { sumOf, upTo } from "../../support/enumeration.js";
import { everyTour, mostProfit, randomPlane, randomPrizes } from "../../support/small-networks.js";

const { tolerance } = PAPER_CONSTANTS;

function repeated(seed, repetitions, mostEach = 1) {
  const random = seededRandom(seed);
  const prizes = randomPrizes(random, randomPlane(random, 7), mostEach);
  const budget = 0.8 + 0.5 * random();
  const constants = { ...PAPER_CONSTANTS, repetitions, stretch: 1 };
  return { prizes, budget, ...repeatOrienteering(prizes, budget, constants) };
}

test("every vertex is either taken once or left", () => {
  for (const seed of upTo(20)) {
    const { vertices, left } = repeated(seed, 2);
    expect([...vertices, ...left.vertices].sort()).toEqual(upTo(7));
  }
});

test("with the paper's 6,000 repetitions, all that is left is out of reach", () => {
  for (const seed of upTo(20)) {
    const { left, budget } = repeated(seed, 6000);
    expect(mostProfit(left, budget)).toBe(0);
  }
});

test("Lemma 8: no adaptive strategy is likely to find many times T outside the repetitions", () => {
  let tested = 0;
  for (const seed of upTo(20)) {
    const { prizes, budget, left } = repeated(seed, 1, 0.2);
    const { root, leg } = prizes.network;
    // Each vertex holds 1 with its profit as the chance. This is the best chance of finding `needed` within the budget.
    const bestChance = (needed, place, spent, open) => {
      if (needed === 0) return 1;
      const chances = open.map((next) => {
        const there = spent + leg(place, next);
        if (there + leg(next, root) > budget) return 0;
        const [hit, rest] = [prizes.profits[next], open.filter((other) => other !== next)];
        return hit * bestChance(needed - 1, next, there, rest) + (1 - hit) * bestChance(needed, next, there, rest);
      });
      return Math.max(0, ...chances);
    };
    const leftOver = orienteer(left, budget, { stretch: 1, tolerance }).profit;
    expect(leftOver).toBeCloseTo(mostProfit(left, budget), 4);
    if (leftOver === 0) continue;
    for (const needed of [1, 2]) {
      const excess = needed / leftOver - 1;
      const bound = 2 * Math.exp(-((excess ** 2 * leftOver) / 2) / (1 + excess / 3));
      const chance = bestChance(needed, root, 0, left.vertices);
      expect(chance).toBeLessThanOrEqual(bound);
      if (chance > 0 && bound < 1) tested++;
    }
  }
  expect(tested).toBeGreaterThan(10);
});

test.each([2, 3])("Lemma 9: whatever one budget takes from %i repetitions, (C − 1) T remains", (repetitions) => {
  let tested = 0;
  for (const seed of upTo(20)) {
    const { prizes, budget, vertices, left } = repeated(seed, repetitions);
    const leftOver = mostProfit(left, budget);
    if (leftOver > 0) tested++;
    for (const { set } of everyTour(prizes.network, vertices).filter(({ length }) => length <= budget)) {
      const remaining = sumOf(vertices, (vertex) => (set.includes(vertex) ? 0 : prizes.profits[vertex]));
      expect(remaining).toBeGreaterThanOrEqual((repetitions - 1) * (leftOver - tolerance) - tolerance);
    }
  }
  expect(tested).toBeGreaterThan(3);
});
