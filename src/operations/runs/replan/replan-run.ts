import type { CrewProgress, Progress } from "../../../rules/progress.js";
import { transact } from "../../../store/database.js";
import type { PlanReceipt } from "../../../store/plans/plan-summary.js";
import { lockPlansOf } from "../../../store/runs/lock-run.js";
import type { Context } from "../../context.js";
import { SERVICE_LIMITS } from "../../limits.js";
import { Refusal } from "../../refusal.js";
import { loadRun, type Run } from "../load-run.js";
import { pendingReplanOf, ruledProgress } from "../run-state.js";
import { touchRun } from "../touch-run.js";
import { appendPlan } from "./append-plan.js";
import { isStillOut, isTakenOut } from "../crews-out.js";
import { clockOfRun, incomingCrews } from "./incoming-crews.js";
import { reportsToReopen } from "./reopened-reports.js";
import { checkAgainstRun, type ReplanRequest } from "./replan-request.js";

/** Queues a plan for what is left of the quota, from where the crews stand. They wait until it is ready. */
export function replanRun(context: Context, id: string, request: ReplanRequest): Promise<PlanReceipt> {
  return transact(context.db, async (tx) => {
    await lockPlansOf(tx, id);
    const run = await loadRun(context, tx, id);
    await checkAgainstRun(tx, run, request);
    if (run.closedAt) throw new Refusal("conflict", "The run is closed.");
    if (pendingReplanOf(run)) {
      throw new Refusal("conflict", "A new plan for this run is being made. Wait, or cancel it.");
    }
    if (run.replans.length >= SERVICE_LIMITS.replansPerRun) {
      throw new Refusal("conflict", `A run may be replanned at most ${SERVICE_LIMITS.replansPerRun} times.`);
    }

    const [ruled, now] = [ruledProgress(run), context.now()];
    const bringInCrews = await incomingCrews(tx, run, request.bringInCrews ?? [], clockOfRun(run, ruled, now));
    const crewIds = [
      ...crewsThatGoOn(run, ruled, request).map(({ crewId }) => crewId),
      ...bringInCrews.map((crew) => crew.id),
    ];
    if (crewIds.length === 0) {
      const noneLeft = "No other crew can go on. Bring one in, or end the run.";
      const nothingLeft = "The quota is met, or the shift is over: nothing is left.";
      throw new Refusal("conflict", request.takeOutCrewIds.length > 0 ? noneLeft : nothingLeft);
    }
    const order = { ...request, crewIds, bringInCrews, reopenedReportIds: reportsToReopen(run, ruled, request) };
    const planId = await appendPlan(tx, run, { ...order, cause: "dispatcher" }, now);
    await touchRun(tx, id);
    return { id: planId, status: "queued" };
  });
}

/** A crew that has met its quota is called back only to take on another's, or for a visit that nobody else can make. */
function crewsThatGoOn(run: Run, ruled: Progress, request: ReplanRequest): CrewProgress[] {
  const { crewIds, takeOutCrewIds, visitSiteIds } = request;
  const asked = ruled.crews.filter(
    ({ crewId }) => !isTakenOut(run, crewId) && !takeOutCrewIds.includes(crewId) && (crewIds?.includes(crewId) ?? true),
  );
  const stillOut = asked.filter(isStillOut);
  const isNeeded = takeOutCrewIds.length > 0 || (visitSiteIds.length > 0 && stillOut.length === 0);
  const hasMetQuota = ({ step }: CrewProgress): boolean => step.action === "finish" && step.reason === "quotaMet";
  return isNeeded ? asked.filter((crew) => isStillOut(crew) || hasMetQuota(crew)) : stillOut;
}
