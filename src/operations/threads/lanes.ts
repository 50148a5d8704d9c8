import { availableParallelism } from "node:os";

/** One for each core, but at most four, since a large plan may take a gigabyte. */
export const CORES = Math.min(4, availableParallelism());

/**
 * Each lane has threads of its own, so work never queues behind that of another lane. On Linux, the lower its `nice`,
 * the more of the cores a lane gets. The API and Postgres, at 0, come first.
 */
export const LANES = {
  /** A second or two of work. */
  short: { threads: 2 * CORES, nice: 3 },
  /** Larger work that someone stands still for: a replan, or a large depot's learning. */
  urgent: { threads: 2 * CORES, nice: 6 },
  /** Plans of up to about half a minute. */
  medium: { threads: 2 * CORES, nice: 9 },
  /** Longer plans, and the night's. */
  long: { threads: CORES, nice: 12 },
  /** What yields to all else. A certificate takes one thread at most, so a backtest never waits for it. */
  spare: { threads: 2, nice: 19 },
};

export type Lane = keyof typeof LANES;

/** Up to this many sites, learning takes about a second, and so does planning one crew's day. */
export const SHORT_WORK_SITES = 300;
