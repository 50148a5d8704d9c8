// Seeded jobs for the paper's Stoch-Cost algorithm, and its probabilities by enumeration.
import { outcomesOf } from "../../src/model/outcomes.js";
import type { Random } from "../../src/model/random.js";
import { jobCostOf, type JobCost } from "../../src/planner/paper/job-cost.js";
import { jointOutcomesOf, sumOf, upTo } from "./enumeration.js";

/** Whole costs from 0 to 30, with many ties. Some sites may be shut. */
export function randomJobs(random: Random, count: number): JobCost[] {
  return upTo(count).map(() => {
    const samples = upTo(3).map(() => Math.floor(31 * random() ** 2));
    return jobCostOf(outcomesOf({ samples }), random() < 0.3 ? 0.75 : 1, 1);
  });
}

/** Every day's costs, where a shut site's is Infinity. */
export function everyDayOf(jobs: readonly JobCost[]) {
  return jointOutcomesOf(
    jobs.map(({ values, chanceOfFirst }) => ({
      values: [...values, Infinity],
      probabilities: chanceOfFirst.map((chance, at) => (chanceOfFirst[at + 1] ?? 1) - chance),
    })),
  );
}

/** What the `count` cheapest of `costs` come to. Infinity if there are fewer. */
export function costOfCheapest(costs: readonly number[], count: number): number {
  const rising = costs.toSorted((a, b) => (a < b ? -1 : 1));
  return sumOf(upTo(count), (at) => rising[at] ?? Infinity);
}

/** The paper's P(T, B). */
export function chanceThatCheapestFit(jobs: readonly JobCost[], count: number, budget: number): number {
  return sumOf(everyDayOf(jobs), ({ values, chance }) => (costOfCheapest(values, count) <= budget ? chance : 0));
}
