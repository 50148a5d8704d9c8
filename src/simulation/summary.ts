import { averageOf, percentileOf, type DayRecord } from "../planner/forecast/simulated-record.js";

/** A mean over the days, with its 95% confidence interval. */
export interface Estimate {
  mean: number;
  low: number;
  high: number;
}

export interface Summary {
  /** A day's seconds, summed over the crews. */
  seconds: Estimate;
  percentiles: Record<"p10" | "p50" | "p90" | "p99", number>;
  chanceOfQuota: number;
  meanShortfall: number;
}

/** The share of days that took from `fromSeconds` up to `toSeconds`. The last bar includes its end. */
export interface Bar {
  fromSeconds: number;
  toSeconds: number;
  share: number;
}

/** A normal variable lies within this many deviations of its mean with a chance of 95%. */
const DEVIATIONS_FOR_95 = 1.96;
const HISTOGRAM_BARS = 10;

export function summaryOf(record: DayRecord): Summary {
  const sorted = record.seconds.toSorted();
  const [p10, p50, p90, p99] = [0.1, 0.5, 0.9, 0.99].map((share) => percentileOf(sorted, share));
  const { chanceOfQuota, expectedShortfall } = record.forecast();
  return {
    seconds: estimateOf(record.seconds),
    percentiles: { p10, p50, p90, p99 },
    chanceOfQuota,
    meanShortfall: expectedShortfall,
  };
}

/** The interval is that of independent days. Stratified days vary less, so it errs on the wide side. */
export function estimateOf(values: Float64Array): Estimate {
  const mean = averageOf(values);
  const variance = values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (values.length - 1);
  const margin = DEVIATIONS_FOR_95 * Math.sqrt(variance / values.length);
  return { mean, low: mean - margin, high: mean + margin };
}

export function histogramOf(seconds: Float64Array): Bar[] {
  const sorted = seconds.toSorted();
  const [least, most] = [sorted[0], sorted[sorted.length - 1]];
  const counts = new Array<number>(most > least ? HISTOGRAM_BARS : 1).fill(0);
  const width = (most - least) / counts.length;
  for (const value of sorted) counts[Math.min(counts.length - 1, Math.floor((value - least) / width || 0))]++;
  return counts.map((count, bar) => ({
    fromSeconds: least + bar * width,
    toSeconds: least + (bar + 1) * width,
    share: count / sorted.length,
  }));
}
