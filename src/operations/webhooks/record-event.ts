/** Events are recorded in the transaction that makes them true, so that none is lost, and none is sent in vain. */
import type { Report } from "../../model/report.js";
import { enqueue } from "../../queue/outbox.js";
import type { Transaction } from "../../store/database.js";
import type { StoredRun } from "../../store/runs/run.js";
import { findScheduleIdOfPlan } from "../../store/schedules/find-schedule-id-of-plan.js";
import { insertDelivery } from "../../store/webhooks/insert-delivery.js";
import { lockSubscribers } from "../../store/webhooks/lock-subscribers.js";
import { readPlanSummary } from "../plans/read-plans.js";
import type { WebhookEvent } from "./event.js";

/** Tells of a plan that `tx` has just made ready or failed. */
export async function recordPlanEvent(tx: Transaction, planId: string, at: Date): Promise<void> {
  const { depotId, date, runId, forecast, error = "" } = await readPlanSummary(tx, planId);
  const timestamp = at.toISOString();
  const about = { planId, depotId, date, scheduleId: await findScheduleIdOfPlan(tx, planId), runId };
  if (forecast) {
    const { expectedSeconds, chanceOfQuota } = forecast;
    await fanOut(tx, depotId, { type: "plan.ready", timestamp, data: { ...about, expectedSeconds, chanceOfQuota } });
  } else {
    await fanOut(tx, depotId, { type: "plan.failed", timestamp, data: { ...about, reason: error } });
  }
}

/** Tells of a run that `tx` has just marked as finished. */
export async function recordRunFinished(tx: Transaction, run: StoredRun, reason: string, at: Date): Promise<void> {
  const data = { ...aboutRun(run), reason };
  await fanOut(tx, run.depotId, { type: "run.finished", timestamp: at.toISOString(), data });
}

/** Tells of each report that `tx` has just appended. */
export async function recordReportEvents(tx: Transaction, run: StoredRun, reports: Report[], at: Date): Promise<void> {
  const [type, timestamp] = ["report.received" as const, at.toISOString()];
  for (const webhookId of await lockSubscribers(tx, type, run.depotId)) {
    for (const report of reports)
      await queueDelivery(tx, webhookId, { type, timestamp, data: { ...aboutRun(run), report } });
  }
}

/** Queues an event for one webhook, and gives the delivery's id. */
export async function queueDelivery(tx: Transaction, webhookId: string, event: WebhookEvent): Promise<string> {
  const id = await insertDelivery(tx, webhookId, JSON.stringify(event), new Date(event.timestamp));
  await enqueue(tx, { kind: "notify", subjectId: id });
  return id;
}

async function fanOut(tx: Transaction, depotId: string | undefined, event: WebhookEvent): Promise<void> {
  for (const id of await lockSubscribers(tx, event.type, depotId ?? null)) await queueDelivery(tx, id, event);
}

function aboutRun({ id, planId, depotId, date }: StoredRun): Record<"runId" | "planId" | "depotId" | "date", string> {
  return { runId: id, planId, depotId, date };
}
