import type { Context } from "../src/operations/context.js";
import { settleRun } from "../src/operations/runs/settle-run.js";
import type { JobHandler } from "../src/queue/job.js";
import { giveWay } from "./give-way.js";

/** Reports ─▶ observations; the rules ─▶ the run finished, or extended. The subject is a run. */
export function outcomeHandler(context: Context): JobHandler {
  return {
    // Enough that a run which waits on a lock holds up no other.
    concurrency: 3,
    async run({ subjectId }) {
      await giveWay();
      await settleRun(context, subjectId);
    },
  };
}
