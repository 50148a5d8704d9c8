import type { Context } from "../src/operations/context.js";
import { abandonDelivery, deliver } from "../src/operations/webhooks/deliver.js";
import type { JobHandler } from "../src/queue/job.js";

/** The subject is a delivery. A receiver's failure is no failure of the job: it queues the next attempt itself. */
export function notifyHandler(context: Context): JobHandler {
  return {
    // Nearly all of a job is waiting, and a few silent receivers must not hold up the others.
    concurrency: 20,
    run: ({ subjectId, signal }) => deliver(context, subjectId, signal),
    giveUp: ({ subjectId, reason }) => abandonDelivery(context, subjectId, reason),
  };
}
