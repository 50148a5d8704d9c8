import { enqueue } from "../../queue/outbox.js";
import type { Transaction } from "../../store/database.js";
import type { PlanRequest } from "../../store/plans/plan-request.js";
import { SHORT_WORK_SITES } from "../threads/lanes.js";

/** The work of each effort, beside that of the usual one. */
const WORK = { quick: 0.3, normal: 1, thorough: 24 };

/** The most that each queue takes, in sites of one crew at the usual effort, and in seconds of a time limit. */
const QUEUES = [
  { kind: "shortPlan", sites: SHORT_WORK_SITES, seconds: 3 },
  { kind: "mediumPlan", sites: 5_000, seconds: 15 },
] as const;

/** Queues a plan that someone has asked for. It waits only behind plans of about its own length. */
export async function enqueuePlan(
  tx: Transaction,
  planId: string,
  { effort = "normal", timeLimitSeconds = 0 }: Pick<PlanRequest, "effort" | "timeLimitSeconds">,
  { sites, crews }: { sites: number; crews: number },
): Promise<void> {
  const work = sites * Math.sqrt(crews) * WORK[effort];
  const kind = QUEUES.find((most) => work <= most.sites && timeLimitSeconds <= most.seconds)?.kind ?? "plan";
  await enqueue(tx, { kind, subjectId: planId, priority: "unhurried" });
}
