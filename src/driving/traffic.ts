import type { Traffic } from "../model/traffic.js";

/** Legs are given at the mean speed of a day's first hours, so that sums which know no clock come near the truth. */
const USUAL_DAY_SECONDS = 8 * 3600;

/**
 * When a leg is over that takes `legSeconds` at a factor of 1. The speed changes as each period begins, also in the
 * middle of a leg, so leaving later never arrives earlier (Ichoua, Gendreau and Potvin 2003).
 */
export function arrivalThrough(traffic: Traffic, leaving: number, legSeconds: number): number {
  let [now, left] = [leaving, legSeconds];
  for (let period = periodAt(traffic, leaving); ; period++) {
    const { speedFactor } = traffic[period];
    const until = period + 1 < traffic.length ? traffic[period + 1].fromSeconds : Infinity;
    if (until === Infinity || left <= (until - now) * speedFactor) return now + left / speedFactor;
    left -= (until - now) * speedFactor;
    now = until;
  }
}

/** Splits traffic into its usual factor, and the changes around that. Those begin at 0, and are none if it is steady. */
export function aroundUsual(given: Traffic = []): { usualFactor: number; traffic: Traffic | undefined } {
  const periods = given[0]?.fromSeconds === 0 ? given : [{ fromSeconds: 0, speedFactor: 1 }, ...given];
  const [first] = periods;
  if (periods.every(({ speedFactor }) => speedFactor === first.speedFactor)) {
    return { usualFactor: first.speedFactor, traffic: undefined };
  }
  const usualFactor = USUAL_DAY_SECONDS / arrivalThrough(periods, 0, USUAL_DAY_SECONDS);
  return { usualFactor, traffic: periods.map((each) => ({ ...each, speedFactor: each.speedFactor / usualFactor })) };
}

function periodAt(traffic: Traffic, seconds: number): number {
  let low = 0;
  for (let high = traffic.length - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (traffic[middle].fromSeconds <= seconds) low = middle;
    else high = middle - 1;
  }
  return low;
}
