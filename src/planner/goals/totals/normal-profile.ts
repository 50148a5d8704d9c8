import { meanOf } from "../../../model/outcomes.js";
import { enoughFor } from "../../../model/quota.js";
import { varianceOf } from "../../appraisal.js";
import type { Instance } from "../../instance.js";
import { chanceAbove, meanAbove } from "../../normal.js";
import type { QuotaProfile, Timeline } from "../../timetable/timeline.js";

/**
 * A quick profile for a quota that takes `manyFinds` on every day, so that the total is as good as normal.
 * Undefined for any other.
 */
export function normalProfile(
  { demands, dayLevel }: Instance,
  { quota, visits }: Timeline,
  manyFinds: number,
): QuotaProfile | undefined {
  if (visits.length <= manyFinds) return undefined;
  let [mean, variance] = [0, 0];
  const overDays = (of: typeof chanceAbove, amount: number): number =>
    dayLevel.values.reduce(
      (sum, level, day) => sum + dayLevel.probabilities[day] * of(level * mean - amount, level * level * variance),
      0,
    );
  const chanceShort = [overDays(chanceAbove, enoughFor(quota))];
  for (const { site } of visits) {
    [mean, variance] = [mean + meanOf(demands[site]), variance + varianceOf(demands[site])];
    chanceShort.push(Math.min(overDays(chanceAbove, enoughFor(quota)), chanceShort[chanceShort.length - 1]));
    if (chanceShort.length <= manyFinds && chanceShort[chanceShort.length - 1] < 0.99) return undefined;
  }
  return { chanceShort, jobSeconds: [], expectedShortfall: overDays(meanAbove, quota) };
}
