import type { Context } from "../src/operations/context.js";
import { certifyPlan } from "../src/operations/plans/certify-plan.js";
import type { JobHandler } from "../src/queue/job.js";

/** A ready plan ─▶ its certificate. The subject is a plan. */
export function certifyHandler(context: Context): JobHandler {
  return { run: ({ subjectId, signal }) => certifyPlan(context, subjectId, signal) };
}
