import { expect, test } from "vitest";
import { outcomesOf } from "../../../src/model/outcomes.js";
import { seededRandom } from "../../../src/model/random.js";
import { chanceOfFitting } from "../../../src/planner/paper/dynamic-program.js";
import { jobCostOf } from "../../../src/planner/paper/job-cost.js";
import { upTo } from "../../support/enumeration.js";
import { chanceThatCheapestFit, randomJobs } from "../../support/small-jobs.js";

const cases = upTo(60).flatMap((seed) => {
  const random = seededRandom(seed);
  const jobs = randomJobs(random, 2 + (seed % 5));
  return upTo(jobs.length).map((fewer) => ({ jobs, count: fewer + 1, budget: 1 + 60 * random() }));
});

test("Lemma 15: the result lies between the chances of fitting one budget and two", () => {
  let strictlyBetween = 0;
  for (const { jobs, count, budget } of cases) {
    const chance = chanceOfFitting(jobs, count, budget);
    const [low, high] = [budget, 2 * budget].map((limit) => chanceThatCheapestFit(jobs, count, limit));
    expect(chance).toBeGreaterThanOrEqual(low - 1e-12);
    expect(chance).toBeLessThanOrEqual(high + 1e-12);
    if (low + 1e-6 < chance && chance < high - 1e-6) strictlyBetween++;
  }
  expect(strictlyBetween).toBeGreaterThan(20);
});

test("the recursion agrees with enumeration of the rounded costs", () => {
  for (const { jobs, count, budget } of cases) {
    const rounded = jobs.map((job) => ({
      ...job,
      values: job.values.map((cost) => Math.floor((cost * count) / budget)),
    }));
    expect(chanceOfFitting(jobs, count, budget)).toBeCloseTo(chanceThatCheapestFit(rounded, count, count), 12);
  }
});

test("no jobs always fit, and more jobs than there are never do", () => {
  const free = [jobCostOf(outcomesOf(0), 1, 1)];
  expect([0, 1, 2].map((count) => chanceOfFitting(free, count, 1))).toEqual([1, 1, 0]);
});

test("a free job at a site that may be shut fits only when it is open", () => {
  const halfOpen = jobCostOf(outcomesOf(0), 0.5, 1);
  expect(chanceOfFitting([halfOpen, halfOpen, halfOpen], 2, 1)).toBeCloseTo(0.5, 12);
});
