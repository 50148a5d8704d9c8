import { sumOf } from "../learning/statistics.js";
import type { Saving } from "../model/backtest.js";
import { estimateOf, type Estimate } from "../simulation/summary.js";

/** With fewer days, an interval for their mean would be too narrow to be honest. */
const DAYS_FOR_AN_INTERVAL = 10;
/** Times can be compared while what the two sides brought in differs by no more than this share of the quota. */
const TOLERATED_GAP = 0.02;

export interface Match {
  quota: number;
  ours: { seconds: number; shortfall: number };
  theirs: { seconds: number; shortfall: number };
}

/** What our days saved over theirs, and whether that can be told from luck. */
export function savingOver(days: readonly Match[], isGuesswork: boolean): Saving {
  const savings = days.map(({ ours, theirs }) => theirs.seconds - ours.seconds);
  const savedHours = sumOf(savings, (seconds) => seconds) / 3600;
  if (days.length < DAYS_FOR_AN_INTERVAL) return { savedHours, verdict: "tooThin" };
  const daily = studentsEstimateOf(savings);
  const gap = sumOf(days, ({ ours, theirs }) => ours.shortfall - theirs.shortfall);
  const isUnlike = Math.abs(gap) > TOLERATED_GAP * sumOf(days, ({ quota }) => quota);
  const byTime = daily.low > 0 ? "saves" : daily.high < 0 ? "loses" : "even";
  return { savedHours, savedSecondsPerDay: daily, verdict: isGuesswork ? "tooThin" : isUnlike ? "unlike" : byTime };
}

/** A few weeks tell their own spread poorly. The factor is Student's t over the normal, to within 0.1% from ten days on. */
function studentsEstimateOf(values: readonly number[]): Estimate {
  const { mean, high } = estimateOf(Float64Array.from(values));
  const freedom = values.length - 1;
  const margin = (high - mean) * (1 + 1.21 / freedom + 1.6 / freedom ** 2);
  return { mean, low: mean - margin, high: mean + margin };
}
