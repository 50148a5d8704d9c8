import type { Plan } from "../../model/plan.js";
import type { Context } from "../context.js";
import { Refusal } from "../refusal.js";
import { touchRun } from "../runs/touch-run.js";
import { recordPlanEvent } from "../webhooks/record-event.js";
import { readPlanSummary } from "./read-plans.js";
import { PENDING, type PlanSummary } from "./shown-plan.js";

type Ending = { status: "ready"; result: Plan } | { status: "failed"; failure: string } | { status: "cancelled" };

/** Gives a pending plan its last status. Of several endings, as when a job ran twice, only the first counts. */
export async function endPlan({ db, now }: Context, id: string, ending: Ending): Promise<void> {
  await db.$transaction(async (tx) => {
    const ready = ending.status === "ready" && { progress: 1, forecast: ending.result.forecast };
    const { count } = await tx.plan.updateMany({
      where: { id, status: { in: PENDING } },
      data: { ...ending, ...ready, finishedAt: now() },
    });
    if (count === 0) return;
    const plan = await readPlanSummary(tx, id);
    if (ending.status !== "cancelled") await recordPlanEvent(tx, id, now());
    if (plan.runId !== undefined) await touchRun(tx, plan.runId);
  });
}

/** The worker notices at its next word of progress, and ends its thread. */
export async function cancelPlan(context: Context, id: string): Promise<PlanSummary> {
  await endPlan(context, id, { status: "cancelled" });
  const plan = await readPlanSummary(context.db, id);
  if (plan.status === "cancelled") return plan;
  throw new Refusal("conflict", `The plan is ${plan.status}, and can no longer be cancelled.`);
}
