import { describe, expect, test } from "vitest";
import { seededRandom } from "../../../src/model/random.js";
import { instanceOf } from "../../../src/planner/instance.js";
import { Neighbours } from "../../../src/planner/search/neighbours.js";
import { Proposer } from "../../../src/planner/search/proposer.js";
import { costOf } from "../../../src/planner/cost/surrogates/surrogate.js";
import { WaveFitter } from "../../../src/planner/cost/surrogates/waves/wave-fitter.js";
import { WaveSurrogate } from "../../../src/planner/cost/surrogates/waves/wave-surrogate.js";
import { MOST_WAVES, Waves } from "../../../src/planner/cost/surrogates/waves/waves.js";
import { lopsided, secondsOfOrder, town } from "../../support/towns.js";

const withDemand = (problem, demandAt) => ({
  ...problem,
  sites: problem.sites.map((site, index) => ({ ...site, demand: demandAt(index) ?? site.demand })),
});

function sketchAlong(problem, stops, count = MOST_WAVES) {
  const instance = instanceOf(problem);
  const fresh = () => new WaveSurrogate(instance, new Waves(instance), count);
  const surrogate = fresh();
  surrogate.load([instance.candidates.slice(0, stops)]);
  return { instance, surrogate, fresh };
}

describe("the series", () => {
  const coins = withDemand(town("bins", 20, 1, 5), () => ({ samples: [0, 1] }));
  const choose = (n, k) => (k === 0 ? 1 : (n * choose(n - 1, k - 1)) / k);
  const overFewHeads = (tosses, weigh) =>
    [0, 1, 2, 3, 4].reduce((sum, heads) => sum + (weigh(heads) * choose(tosses, heads)) / 2 ** tosses, 0);

  test.each([1, 4, 5, 10, 18])("gives the binomial chance and shortfall after %i tosses for five heads", (tosses) => {
    const { surrogate } = sketchAlong(coins, tosses);
    expect(Math.abs(surrogate.chanceShort - overFewHeads(tosses, () => 1))).toBeLessThan(0.01);
    // The step lies halfway between four heads and five.
    expect(surrogate.stillNeeded).toBeCloseTo(
      overFewHeads(tosses, (heads) => 4.5 - heads),
      2,
    );
  });

  test("tells a prize that meets the quota alone from one that falls short", () => {
    const chanceWith = (prize) => {
      const problem = withDemand(town("bins", 1, 1, 100), () => ({ values: [0, prize], probabilities: [0.7, 0.3] }));
      return sketchAlong(problem, 1).surrogate.chanceShort;
    };
    expect(chanceWith(100)).toBeCloseTo(0.7, 2);
    expect(chanceWith(1e9)).toBeCloseTo(0.7, 2);
    expect(chanceWith(70)).toBeCloseTo(1, 2);
  });

  test.each(["bins", "prizes", "levels"] as const)(
    "is within half a percent of following every day, with %s",
    (kind) => {
      const problem = town(kind, 30, 3, 30);
      const { instance, surrogate } = sketchAlong(problem, 30);
      const ids = surrogate.layout.routes[0].map((site) => instance.sites[site].id);
      expect(Math.abs(surrogate.seconds / secondsOfOrder(problem, ids) - 1)).toBeLessThan(0.005);
    },
  );
});

test.each(
  Object.entries({
    "uncertain amounts": town("bins", 40, 2),
    "rare prizes": town("prizes", 40, 3, 20),
    "a day level": town("levels", 40, 4),
    "an asymmetric matrix": lopsided(town("bins", 40, 6)),
    "an open tour": { ...town("bins", 40, 7), returnToDepot: false },
    "sites that always meet the quota": withDemand(town("prizes", 40, 8, 20), (index) => (index > 36 ? 20 : undefined)),
  }),
)("every move costs what was predicted, with %s", (_, problem) => {
  const { instance, surrogate, fresh } = sketchAlong(problem, 15, 12);
  const proposer = new Proposer(surrogate.layout, new Neighbours(instance), instance.candidates, seededRandom(1));
  const [fromScratch, spelled] = [fresh(), new Int32Array(40)];
  const prices = { shortfall: 80, overtime: 0 };
  const misses = [];
  let compared = 0;
  for (let draw = 0; draw < 4000; draw++) {
    if (!proposer.propose()) continue;
    const [before, costBefore] = [surrogate.layout.routes, costOf(surrogate, prices)];
    const [draft] = proposer.move.drafts;
    const drafted = draft.kept + draft.spell(spelled);
    const predicted = costBefore + surrogate.riseOf(proposer.move, prices);
    surrogate.apply(proposer.move);
    const { routes } = surrogate.layout;
    fromScratch.load(routes);
    // A tour that has lost its needless last stops is no longer the draft.
    const isWhole = routes[0].length === drafted;
    const costs = [costOf(fromScratch, prices), ...(isWhole ? [predicted] : [])];
    if (!costs.every((cost) => Math.abs(cost - costOf(surrogate, prices)) < 1e-5)) misses.push({ before, routes });
    compared += +isWhole;
    if (predicted > costBefore + 150) surrogate.load(before);
  }
  expect(misses.slice(0, 1)).toEqual([]);
  expect(compared).toBeGreaterThan(1500);
});

describe("the fitter", () => {
  const fitterFor = (problem) => {
    const instance = instanceOf(problem);
    return WaveFitter.of(instance, [instance.candidates]);
  };

  test("fits tours whose totals spread", () => {
    expect(fitterFor(town("prizes", 40, 1, 20))).toBeDefined();
  });

  test("refuses a tour whose total is sure, in a problem where others are not", () => {
    const problem = withDemand(town("prizes", 80, 1, 1000), (index) => (index >= 40 ? 100.1 : undefined));
    const instance = instanceOf(problem);
    const isSure = (site) => instance.demands[site].values.length === 1;
    const fitter = WaveFitter.of(instance, [instance.candidates.filter((site) => !isSure(site))])!;
    expect(fitter.surrogateOf([instance.candidates.filter(isSure)])).toBeUndefined();
  });

  test.each(
    Object.entries({
      jobs: town("jobs", 20, 1),
      "known amounts": town("certain", 20, 1),
      "a shift": { ...town("bins", 20, 1), crews: [{ id: "a", shiftSeconds: 9000 }] },
      "a day on which nothing is found": { ...town("bins", 20, 1), dayLevel: { samples: [0, 1] } },
    }),
  )("leaves out %s", (_, problem) => {
    expect(fitterFor(problem)).toBeUndefined();
  });
});
