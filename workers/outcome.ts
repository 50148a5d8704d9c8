import type { Context } from "../src/operations/context.js";
import { settleRun } from "../src/operations/runs/settle-run.js";
import type { JobHandler } from "../src/queue/job.js";

/** Reports ─▶ observations; the rules ─▶ the run finished, or extended. The subject is a run. */
export function outcomeHandler(context: Context): JobHandler {
  // Enough that a run which waits on a lock holds up no other, and few enough to leave drivers their connections.
  return { concurrency: 3, run: ({ subjectId }) => settleRun(context, subjectId) };
}
