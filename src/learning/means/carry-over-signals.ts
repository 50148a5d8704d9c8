import type { Signals } from "./corrections.js";

const DAYS_BACK = 3;
/** A find counts as at most this many means above its mean, so that one prize does not set the strengths. */
const LARGEST_MISS = 2;

/**
 * How far a site was off its mean on each of the last few days. Where a festival lasts a week, a high day foretells
 * another. Where what was not collected yesterday is still there today, it foretells a low one.
 */
export const carryOverSignals: Signals = {
  count: DAYS_BACK,
  leastStrength: -1,
  read({ days, values, exposures }, means, today) {
    const readings = new Float64Array(DAYS_BACK * (days.length + 1));
    if (days.length === 0) return readings;
    const misses = new Float64Array(days[days.length - 1] - days[0] + 1);
    // On its first day a site has no mean of its own to miss.
    for (let at = 0, found = 0, exposure = 0; at < days.length; at++) {
      found += values[at];
      exposure += exposures[at];
      if (at + 1 < days.length && days[at + 1] === days[at]) continue;
      // Against the mean that has taken the day in: what the mean has followed must not be counted again.
      const expected = exposure * means[at + 1];
      if (days[at] > days[0] && expected > 0) misses[days[at] - days[0]] = Math.min(LARGEST_MISS, found / expected - 1);
      found = exposure = 0;
    }
    for (let at = 0; at <= days.length; at++) {
      const yesterday = (at < days.length ? days[at] : today) - 1 - days[0];
      for (let back = 0; back < DAYS_BACK; back++) {
        const then = yesterday - back;
        if (then >= 0 && then < misses.length) readings[DAYS_BACK * at + back] = misses[then];
      }
    }
    return readings;
  },
};
