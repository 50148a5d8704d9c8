import type { Distribution } from "./distribution.js";

/** A distribution in its one canonical spelling: distinct rising values, with positive chances that sum to 1. */
export interface Outcomes {
  values: number[];
  probabilities: number[];
}

export function outcomesOf(distribution: Distribution): Outcomes {
  if (typeof distribution === "number") return { values: [distribution], probabilities: [1] };
  const weights = new Map<number, number>();
  const listed = "samples" in distribution ? distribution.samples : distribution.values;
  listed.forEach((value, index) => {
    const weight = "samples" in distribution ? 1 : distribution.probabilities[index];
    if (weight > 0) weights.set(value, (weights.get(value) ?? 0) + weight);
  });
  const sorted = [...weights].sort(([a], [b]) => a - b);
  const total = sorted.reduce((sum, [, weight]) => sum + weight, 0);
  return { values: sorted.map(([value]) => value), probabilities: sorted.map(([, weight]) => weight / total) };
}

/** The mean, with every value above `cap` counted as `cap`. */
export function meanOf({ values, probabilities }: Outcomes, cap = Infinity): number {
  return values.reduce((sum, value, index) => sum + Math.min(value, cap) * probabilities[index], 0);
}

/** The least value that is not exceeded with the given chance. A uniform random `chance` draws a sample. */
export function quantileOf({ values, probabilities }: Outcomes, chance: number): number {
  let covered = 0;
  for (let index = 0; index < values.length - 1; index++) {
    covered += probabilities[index];
    if (covered >= chance - 1e-12) return values[index];
  }
  return values[values.length - 1];
}
