// The stochastic cost of a vertex in Stoch-Cost k-TSP (section 1.2).
import type { Outcomes } from "../../model/outcomes.js";
import { inUnitsOf } from "./unit-free.js";

/** Rising costs in the network's units. The chances fall short of 1 by that of a shut site, whose cost is infinite. */
export interface JobCost {
  values: readonly number[];
  /** Entry i is the chance of one of the first i values. */
  chanceOfFirst: readonly number[];
}

export function jobCostOf({ values, probabilities }: Outcomes, chanceAvailable: number, unitSeconds: number): JobCost {
  let sum = 0;
  return {
    values: values.map((seconds) => inUnitsOf(unitSeconds, seconds)),
    chanceOfFirst: [0, ...probabilities.map((chance) => chanceAvailable * Math.min(1, (sum += chance)))],
  };
}

/** P[cost ≤ most]. */
export function chanceOfAtMost({ values, chanceOfFirst }: JobCost, most: number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] <= most) low = middle + 1;
    else high = middle;
  }
  return chanceOfFirst[low];
}
