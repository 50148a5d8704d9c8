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
  read(samples, means, today) {
    const readings = new Float64Array(DAYS_BACK * (samples.length + 1));
    const misses = new Map<number, number>();
    let [values, expected] = [0, 0];
    for (let index = 0; index <= samples.length; index++) {
      const day = index < samples.length ? samples[index].day : today;
      for (let back = 1; back <= DAYS_BACK; back++)
        readings[DAYS_BACK * index + back - 1] = misses.get(day - back) ?? 0;
      if (index === samples.length) break;
      values += samples[index].value;
      expected += samples[index].exposure * means[index];
      if (samples.at(index + 1)?.day === day) continue;
      // The first day's miss is the prior's, and says nothing about the day.
      if (day > samples[0].day && expected > 0) misses.set(day, Math.min(LARGEST_MISS, values / expected - 1));
      [values, expected] = [0, 0];
    }
    return readings;
  },
};
