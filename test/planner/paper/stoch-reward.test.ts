import { expect, test } from "vitest";
import { seededRandom } from "../../../src/model/random.js";
import { PAPER_CONSTANTS } from "../../../src/planner/paper/constants.js";
import { phaseTours } from "../../../src/planner/paper/meta-algorithm.js";
import { Phase } from "../../../src/planner/paper/phase.js";
import { stochReward } from "../../../src/planner/paper/stoch-reward.js";
import { jointOutcomesOf, sumOf, upTo } from "../../support/enumeration.js";
import { everyTour, mostProfit, networkAmong, randomPlane } from "../../support/small-networks.js";

const sometimes = (amount, chance) => ({ values: [0, amount], probabilities: [1 - chance, chance] });

/** Every vertex is a round trip of 1 from the root, and no nearer to another: one tour takes one vertex. */
const star = (size) => ({ root: size, leg: (from, to) => (from === to ? 0 : from === size || to === size ? 0.5 : 1) });

function firstPhase(network, rewards, quota, constants) {
  const goal = stochReward(rewards, quota);
  const phase = new Phase(network, goal, { ...PAPER_CONSTANTS, stretch: 1, ...constants }, 1, upTo(network.root));
  return { phase, critical: goal.criticalScale(phase) };
}

test("scale j truncates at the quota over 2^j", () => {
  const goal = stochReward([{ values: [1, 4, 100], probabilities: [0.5, 0.25, 0.25] }], 16);
  const expected = [(0.5 + 1 + 4) / 16, (0.5 + 1 + 2) / 8, (0.5 + 1 + 1) / 4, (0.5 + 0.5 + 0.5) / 2, 1];
  expect(upTo(5).map((scale) => goal.profit(0, scale, 1))).toEqual(expected);
});

// A jackpot has the profit 1/8 at every scale. The sure 2s have 1/32, 1/16, 1/8, 1/4, 1/2 and 1.
const jackpotAndTwos = [sometimes(64, 1 / 8), ...upTo(3).map(() => ({ values: [2], probabilities: [1] }))];

test.each([
  [0.03, 0],
  [0.06, 1],
  [0.2, 3],
  [0.5, 4],
  [2, 5],
])("with a richness of %f the critical scale is %i: the first rich one, or else the last", (richness, scale) => {
  expect(firstPhase(star(4), jackpotAndTwos, 64, { repetitions: 1, richness }).critical).toBe(scale);
});

test("a phase takes the tour of the critical scale and that of the one before, each vertex once", () => {
  // The jackpot's 3/16 is the most up to scale 2, and the 2s overtake it at scale 3.
  const rewards = [sometimes(64, 3 / 16), ...jackpotAndTwos.slice(1)];
  const firstTour = (richness) =>
    phaseTours(star(4), stochReward(rewards, 64), { ...PAPER_CONSTANTS, stretch: 1, repetitions: 1, richness }).next();
  expect(firstTour(0.25).value).toEqual([1, 0]);
  expect(firstTour(0.125).value).toEqual([0]);
});

test("scales are counted from the least reward, whatever its unit, and there are at most 21", () => {
  const lastScale = (least, quota) => firstPhase(star(2), [sometimes(least, 0.5), sometimes(quota, 0.5)], quota, {});
  expect(lastScale(0.125, 1).critical).toBe(3);
  expect(lastScale(125, 1999).critical).toBe(3);
  expect(lastScale(1, 1e9).critical).toBe(20);
});

test("the critical scale is the first at which brute force finds enough outside the repetitions", () => {
  const seen = new Set();
  for (const seed of upTo(30)) {
    const random = seededRandom(seed);
    const rewards = upTo(7).map((vertex) =>
      sometimes(vertex === 0 ? 32 : vertex === 1 ? 1 : 1 + 3 * random(), random()),
    );
    const richness = 0.5 * random();
    const { phase, critical } = firstPhase(randomPlane(random, 7), rewards, 32, { repetitions: 2, richness });
    const isRich = (scale) => mostProfit(phase.tourAt(scale).left, 1) >= richness;
    expect(critical).toBe(upTo(5).find(isRich) ?? 5);
    seen.add(critical);
  }
  expect(seen.size).toBeGreaterThan(3);
});

test("Lemma 10: on every day that even a clairvoyant could finish within γ^i, phases 0 to i meet the quota", () => {
  let tested = 0;
  for (const seed of upTo(10)) {
    const random = seededRandom(seed);
    const network = networkAmong([...upTo(6).map((ring) => [2.5 ** ring, 2.5 ** ring * (2 * random() - 1)]), [0, 0]]);
    const rewards = upTo(6).map(() => sometimes(1 + Math.floor(8 * random()), 0.1 + 0.8 * random()));
    const phases = [...phaseTours(network, stochReward(rewards, 8), PAPER_CONSTANTS)];
    const tours = everyTour(network);
    for (const { values } of jointOutcomesOf(rewards)) {
      const isEnough = (vertices) => sumOf<number>(vertices, (vertex) => values[vertex]) >= 8;
      const clairvoyant = Math.min(...tours.filter(({ set }) => isEnough(set)).map(({ length }) => length));
      if (clairvoyant === Infinity) continue;
      const soFar = phases.slice(0, Math.ceil(Math.log(clairvoyant) / Math.log(1.1)) + 1).flat();
      expect(isEnough(soFar)).toBe(true);
      if (soFar.length < 6) tested++;
    }
  }
  expect(tested).toBeGreaterThan(10);
});
