import type { Context } from "../src/operations/context.js";
import { runDueNights } from "../src/operations/schedules/run-due-nights.js";
import type { JobHandler } from "../src/queue/job.js";

/** Schedules ─▶ nightly requests. A tick has no subject: it looks at every schedule. */
export function tickHandler(context: Context): JobHandler {
  return { run: () => runDueNights(context) };
}
