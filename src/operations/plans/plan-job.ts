import { enqueue } from "../../queue/outbox.js";
import type { Transaction } from "../../store/database.js";
import type { PlanRequest } from "../../store/plans/plan-request.js";
import { SHORT_WORK_SITES } from "../threads/lanes.js";

/** The work of each effort, beside that of the usual one. */
const WORK = { quick: 0.3, normal: 1, thorough: 24 };
const SHORT_SEARCH_SECONDS = 3;

/** Queues a plan that someone has asked for. A short one does not wait behind long ones. */
export async function enqueuePlan(
  tx: Transaction,
  planId: string,
  { effort = "normal", timeLimitSeconds = 0 }: Pick<PlanRequest, "effort" | "timeLimitSeconds">,
  { sites, crews }: { sites: number; crews: number },
): Promise<void> {
  const isSmall = sites * Math.sqrt(crews) * WORK[effort] <= SHORT_WORK_SITES;
  const kind = isSmall && timeLimitSeconds <= SHORT_SEARCH_SECONDS ? "shortPlan" : "plan";
  await enqueue(tx, { kind, subjectId: planId, priority: "unhurried" });
}
