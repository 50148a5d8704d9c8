import { transact, type Transaction } from "../../store/database.js";
import type { PlanSummary } from "../../store/plans/plan-summary.js";
import { storeEnding, type Ending } from "../../store/plans/store-ending.js";
import { restorePlan } from "../../store/plans/supersede-plan.js";
import type { Context } from "../context.js";
import { Refusal } from "../refusal.js";
import { touchRun } from "../runs/touch-run.js";
import { recordPlanEvent } from "../webhooks/record-event.js";
import { queueCertificate } from "./certify-plan.js";
import { readPlanSummary } from "./read-plans.js";

/** Gives a pending plan its last status. Of several endings, as when a job ran twice, only the first counts. */
export function endPlan({ db, now }: Context, id: string, ending: Ending): Promise<void> {
  return transact(db, (tx) => endPlanIn(tx, id, ending, now()));
}

export async function endPlanIn(tx: Transaction, id: string, ending: Ending, now: Date): Promise<void> {
  if (!(await storeEnding(tx, id, ending, now))) return;
  const { runId, supersedes } = await readPlanSummary(tx, id);
  if (ending.status !== "cancelled") await recordPlanEvent(tx, id, now);
  if (runId !== undefined) await touchRun(tx, runId);
  else if (ending.status === "ready") await queueCertificate(tx, id);
  if (supersedes !== undefined && ending.status !== "ready") await restorePlan(tx, supersedes, id);
}

/** The worker notices at its next word of progress, and ends its thread. */
export async function cancelPlan(context: Context, id: string): Promise<PlanSummary> {
  await endPlan(context, id, { status: "cancelled" });
  const plan = await readPlanSummary(context.db, id);
  if (plan.status === "cancelled") return plan;
  throw new Refusal("conflict", `The plan is ${plan.status}, and can no longer be cancelled.`);
}
