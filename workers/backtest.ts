import { failBacktest, runBacktest } from "../src/operations/backtests/run-backtest.js";
import type { Context } from "../src/operations/context.js";
import type { JobHandler } from "../src/queue/job.js";

/** A depot's history ─▶ its days replayed. The subject is a backtest. */
export function backtestHandler(context: Context): JobHandler {
  return {
    // They take turns, day by day, so that a short one need not wait for a long one's end.
    concurrency: 3,
    run: ({ subjectId, signal }) => runBacktest(context, subjectId, signal),
    giveUp: ({ subjectId, reason }) => failBacktest(context, subjectId, reason),
  };
}
