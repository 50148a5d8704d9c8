import { transact } from "../../store/database.js";
import { lockPlan } from "../../store/plans/lock-plan.js";
import { restorePlan, supersedePlan } from "../../store/plans/supersede-plan.js";
import type { Context } from "../context.js";
import { endPlanIn } from "../plans/end-plan.js";
import { readPlan, readPlanSummary } from "../plans/read-plans.js";
import type { ShownPlan } from "../plans/shown-plan.js";
import { changedMeanwhile, Refusal } from "../refusal.js";
import { refuseUnlessChangeable } from "./change-plan.js";

/** Puts back the plan that this one superseded, and gives it. */
export async function undoChange(context: Context, id: string): Promise<ShownPlan> {
  const restoredId = await transact(context.db, async (tx) => {
    await lockPlan(tx, id);
    const plan = await readPlanSummary(tx, id);
    const { supersedes } = plan;
    if (!supersedes) throw new Refusal("conflict", "The plan was not made by a change, so there is nothing to undo.");
    await refuseUnlessChangeable(tx, plan);
    if (!(await supersedePlan(tx, id, supersedes))) throw changedMeanwhile();
    if (!(await restorePlan(tx, supersedes, id))) throw new Refusal("conflict", "The earlier plan is no longer kept.");
    await endPlanIn(tx, id, { status: "cancelled" }, context.now());
    return supersedes;
  });
  return readPlan(context, restoredId);
}
