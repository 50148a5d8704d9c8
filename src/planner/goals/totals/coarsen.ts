import type { Outcomes } from "../../../model/outcomes.js";

/**
 * The distribution of min(value, cap) in at most `limit` outcomes, with the same mean. Neighbouring values merge in
 * groups that are narrow both in chance and in value, so that a rare large prize stays rare and large.
 */
export function coarsen({ values, probabilities }: Outcomes, limit: number, cap = Infinity): Outcomes {
  const top = Math.min(values[values.length - 1], cap);
  const steps = (limit - 2) / 2;
  const merged: Outcomes = { values: [], probabilities: [] };
  let below = 0;
  let lastGroup = NaN;
  values.forEach((uncapped, index) => {
    const value = Math.min(uncapped, cap);
    const chance = probabilities[index];
    const band = value === 0 ? -1 : Math.floor(steps * below + 1e-9) + Math.floor((steps * value) / top + 1e-9);
    const group = value === top ? Infinity : values.length <= limit ? index : band;
    const last = merged.values.length - 1;
    if (group === lastGroup) {
      merged.probabilities[last] += chance;
      merged.values[last] += ((value - merged.values[last]) * chance) / merged.probabilities[last];
    } else {
      merged.values.push(value);
      merged.probabilities.push(chance);
    }
    below += chance;
    lastGroup = group;
  });
  return merged;
}
