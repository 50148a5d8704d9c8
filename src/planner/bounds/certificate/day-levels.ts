// A policy that is told the day's level can only do better, so the mean of each level's bound is a bound.
import type { Distribution } from "../../../model/distribution.js";
import { outcomesOf } from "../../../model/outcomes.js";
import { meanYieldsOf, type Relaxation } from "./relaxation.js";
import { rounded } from "./rounded.js";

/** Each gets a share of the work. */
const MOST_LEVELS = 10;

export function byDayLevel(relaxation: Relaxation, dayLevel: Distribution = 1): { chance: number; day: Relaxation }[] {
  const { values, probabilities } = rounded(outcomesOf(dayLevel), MOST_LEVELS, "up");
  const days = values.map((level) => ({
    ...relaxation,
    outcomes: relaxation.outcomes.map((site) => ({ ...site, values: site.values.map((value) => level * value) })),
  }));
  // One level's days may use up all of the allowed shortfall, but for what the others cannot avoid.
  const unavoidable = days.map((day) => Math.max(0, day.quota - meanYieldsOf(day).reduce((a, b) => a + b, 0)));
  const { mostPrice, allowed } = relaxation.shortfall;
  const spare = allowed - unavoidable.reduce((sum, short, level) => sum + short * probabilities[level], 0);
  return days.map((day, level) => {
    const chance = probabilities[level];
    const share = mostPrice < Infinity ? 0 : unavoidable[level] + Math.max(0, spare) / chance;
    return { chance, day: { ...day, shortfall: { mostPrice, allowed: share } } };
  });
}
