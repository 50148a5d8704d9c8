import type { Context } from "../src/operations/context.js";
import { endPlan } from "../src/operations/plans/end-plan.js";
import { makePlan } from "../src/operations/plans/make-plan.js";
import { THREADS } from "../src/operations/threads/thread-pool.js";
import type { JobHandler } from "../src/queue/job.js";

/** A request ─▶ frozen problem ─▶ phased tours. The subject is a plan. */
export function planHandler(context: Context): JobHandler {
  return {
    concurrency: THREADS,
    run: ({ subjectId, signal }) => makePlan(context, subjectId, signal),
    giveUp: ({ subjectId, reason }) => endPlan(context, subjectId, { status: "failed", failure: reason }),
  };
}
