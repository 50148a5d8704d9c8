import type { Context } from "../src/operations/context.js";
import { abandonDelivery, deliver } from "../src/operations/webhooks/deliver.js";
import type { JobHandler } from "../src/queue/job.js";

/** Events ─▶ webhooks. The subject is a delivery. A receiver that fails does not fail the job, which queues the next try. */
export function notifyHandler(context: Context): JobHandler {
  return {
    // Nearly all of a job is waiting, and a few silent receivers must not hold up the others.
    concurrency: 20,
    run: ({ subjectId, signal }) => deliver(context, subjectId, signal),
    giveUp: ({ subjectId, reason }) => abandonDelivery(context, subjectId, reason),
  };
}
