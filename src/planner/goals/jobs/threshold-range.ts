import type { Route } from "../../instance.js";
import { chainIndexes } from "./chain-index.js";
import type { JobGrid } from "./job-grid.js";

/** For each stop, the range in which its best threshold lies, and a first guess at it. */
export interface ThresholdRanges {
  low: number[];
  high: number[];
  guess: number[];
}

/**
 * The more jobs are in hand, the more of them a run of good stops can replace, and the nearer to `low` the best is. On
 * made-up clustered problems of 2 to 10 jobs, the guess cost at most 0.3% more than thresholds that were fitted.
 */
export function thresholdRanges(grid: JobGrid, route: Route, ending: Float64Array, quota: number): ThresholdRanges {
  const high = chainIndexes(grid, route, ending, "one");
  if (quota === 1) return { low: high, high, guess: high };
  const low = chainIndexes(grid, route, ending, "many");
  const weight = 1 - 1 / Math.sqrt(quota);
  const guess = high.map((most, stop) => {
    const width = most - Math.max(0, low[stop]);
    return width > 0 && width < Infinity ? most - weight * width : most;
  });
  return { low, high, guess };
}
