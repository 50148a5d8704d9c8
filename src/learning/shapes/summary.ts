import type { Distribution } from "../../model/distribution.js";
import { outcomesOf } from "../../model/outcomes.js";

/** No forecast can tell a longer list of values from its summary, and every copy of it costs memory. */
const MOST_VALUES = 1_000;
/** A group closes at this share of the chance, or of the range. Each can happen 400 times, which leaves room to spare. */
const GROUP_SHARE = 1 / 400;

export function valuesIn(distribution: Distribution = 0): number {
  if (typeof distribution === "number") return 0;
  return ("samples" in distribution ? distribution.samples : distribution.values).length;
}

export function isTooLong(distribution?: Distribution): boolean {
  return valuesIn(distribution) > MOST_VALUES;
}

/**
 * Puts neighbouring values of a long distribution together, at their mean. A group is narrow both in chance and in
 * value, so quantiles and rare prizes stay where they are. Zero stays apart.
 */
export function summarised(distribution: Distribution | undefined): Distribution | undefined {
  if (distribution === undefined || !isTooLong(distribution)) return distribution;
  const whole = outcomesOf(distribution);
  if (!isTooLong(whole)) return whole;
  const widest = GROUP_SHARE * (whole.values[whole.values.length - 1] - whole.values[0]);
  const groups: { least: number; chance: number; sum: number }[] = [];
  whole.values.forEach((value, index) => {
    const last = groups.at(-1);
    const isClosed = !last || last.least === 0 || last.chance >= GROUP_SHARE || value - last.least > widest;
    if (isClosed) groups.push({ least: value, chance: 0, sum: 0 });
    const group = groups[groups.length - 1];
    group.chance += whole.probabilities[index];
    group.sum += whole.probabilities[index] * value;
  });
  return {
    values: groups.map(({ sum, chance }) => sum / chance),
    probabilities: groups.map(({ chance }) => Math.min(1, chance)),
  };
}
