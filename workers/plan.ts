import type { Context } from "../src/operations/context.js";
import { endPlan } from "../src/operations/plans/end-plan.js";
import { makePlan } from "../src/operations/plans/make-plan.js";
import { CORES, LANES, type Lane } from "../src/operations/threads/lanes.js";
import type { JobHandler } from "../src/queue/job.js";

/** A request ─▶ frozen problem ─▶ phased tours. The subject is a plan. */
export function planHandler(context: Context, lane: Lane): JobHandler {
  return {
    // Plans leave half of their lane to other work, such as learning. Only replans may fill theirs.
    concurrency: lane === "urgent" ? LANES.urgent.threads : CORES,
    run: ({ subjectId, signal }) => makePlan(context, subjectId, signal, lane),
    giveUp: ({ subjectId, reason }) => endPlan(context, subjectId, { status: "failed", failure: reason }),
  };
}
