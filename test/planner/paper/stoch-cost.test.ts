import { expect, test } from "vitest";
import { outcomesOf } from "../../../src/model/outcomes.js";
import { seededRandom } from "../../../src/model/random.js";
import { PAPER_CONSTANTS } from "../../../src/planner/paper/constants.js";
import { jobCostOf } from "../../../src/planner/paper/job-cost.js";
import { phaseTours } from "../../../src/planner/paper/meta-algorithm.js";
import { Phase } from "../../../src/planner/paper/phase.js";
import { jobsThatFit, stochCost } from "../../../src/planner/paper/stoch-cost.js";
import { upTo } from "../../support/enumeration.js";
import { chanceThatCheapestFit, costOfCheapest, everyDayOf, randomJobs } from "../../support/small-jobs.js";
import { everyTour, networkAmong, randomPlane } from "../../support/small-networks.js";

const ONE_TOUR = { ...PAPER_CONSTANTS, repetitions: 1, stretch: 1 };

const stretched = ({ root, leg }, factor) => ({ root, leg: (from, to) => factor * leg(from, to) });

test("the profit at scale j is the chance that the site is open and its job costs at most the budget over 2^j", () => {
  const goal = stochCost([jobCostOf({ values: [10, 40, 80], probabilities: [0.25, 0.25, 0.5] }, 0.5, 10)], 1);
  expect(upTo(5).map((scale) => goal.profit(0, scale, 8))).toEqual([0.5, 0.25, 0.125, 0.125, 0]);
});

test("Lemma 11: at least as many jobs are counted as fit 3 budgets with chance 0.2, and those fit 6", () => {
  const counts = new Set();
  for (const seed of upTo(60)) {
    const random = seededRandom(seed);
    const jobs = randomJobs(random, 6);
    const budget = 0.1 + 12 * random() ** 2;
    const count = jobsThatFit(jobs, 3 * budget, 0, jobs.length);
    expect(chanceThatCheapestFit(jobs, count + 1, 3 * budget)).toBeLessThan(0.2);
    expect(chanceThatCheapestFit(jobs, count, 6 * budget)).toBeGreaterThanOrEqual(0.2);
    counts.add(count);
  }
  expect(counts.size).toBeGreaterThan(4);
});

test("a finer scale is critical where it finds short jobs that the coarse one passes over", () => {
  // Nine jobs of a whole budget lie east, and eight of an eighth lie west. Of the nine, at most six fit 6 budgets.
  const network = networkAmong([...upTo(9).map(() => [0.5, 0]), ...upTo(8).map(() => [-0.5, 0]), [0, 0]]);
  const costs = upTo(17).map((vertex) => jobCostOf(outcomesOf(vertex < 9 ? 1 : 1 / 8), 1, 1));
  const [first] = phaseTours(network, stochCost(costs, 8), ONE_TOUR);
  expect(first.map((vertex) => vertex >= 9)).toEqual(upTo(17).map((position) => position < 8));
});

test("no scale, tried or spared, fits more jobs into 3 budgets than the critical one does into 6", () => {
  const criticals = new Set();
  for (const seed of upTo(40)) {
    const random = seededRandom(seed);
    const jobs = randomJobs(random, 6);
    const budget = 4 + 20 * random();
    const goal = stochCost(jobs, 6);
    const phase = new Phase(stretched(randomPlane(random, 6), 0.9 * budget), goal, ONE_TOUR, budget, upTo(6));
    const critical = goal.criticalScale(phase);
    const jobsAt = (scale) => phase.withScaleBefore(scale).map((vertex) => jobs[vertex]);
    const counts = upTo(Math.floor(Math.log2(6 * budget)) + 1).map((at) => jobsThatFit(jobsAt(at), 3 * budget, 0, 6));
    expect(critical).toBe(counts.indexOf(Math.max(...counts)));
    expect(chanceThatCheapestFit(jobsAt(critical), counts[critical], 6 * budget)).toBeGreaterThanOrEqual(0.2);
    criticals.add(critical);
  }
  expect(criticals.size).toBeGreaterThan(2);
});

test("Lemmas 12 and 13: the jobs that even a clairvoyant could do within γ^i cost no more in phases 0 to i", () => {
  let tested = 0;
  for (const seed of upTo(10)) {
    const random = seededRandom(seed);
    const jobs = randomJobs(random, 5);
    const network = stretched(randomPlane(random, 5), 10);
    const phases = [...phaseTours(network, stochCost(jobs, 2), PAPER_CONSTANTS)];
    const tours = everyTour(network);
    for (const { values } of everyDayOf(jobs)) {
      const costAmong = (vertices) =>
        costOfCheapest(
          vertices.map((vertex) => values[vertex]),
          2,
        );
      const clairvoyant = Math.min(...tours.map(({ set, length }) => length + costAmong(set)));
      const soFar = phases.slice(0, Math.ceil(Math.log(clairvoyant) / Math.log(1.1)) + 1).flat();
      expect(costAmong(soFar)).toBeLessThanOrEqual(clairvoyant);
      if (soFar.length < 5) tested++;
    }
  }
  expect(tested).toBeGreaterThan(10);
});
