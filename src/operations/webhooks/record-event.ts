/** Events are recorded in the transaction that makes them true, so that none is lost, and none is sent in vain. */
import type { Forecast } from "../../model/plan.js";
import { enqueue } from "../../queue/outbox.js";
import type { Transaction } from "../../store/database.js";
import { fromDateColumn } from "../../store/date-column.js";
import { insertDelivery } from "../../store/webhooks/insert-delivery.js";
import { lockSubscribers } from "../../store/webhooks/lock-subscribers.js";
import type { WebhookEvent } from "./event.js";

/** Tells of a plan that `tx` has just made ready or failed. */
export async function recordPlanEvent(tx: Transaction, planId: string, at: Date): Promise<void> {
  const { depotId, date, status, forecast, failure, night, replan } = await tx.plan.findUniqueOrThrow({
    where: { id: planId },
    select: {
      depotId: true,
      date: true,
      status: true,
      forecast: true,
      failure: true,
      night: { select: { scheduleId: true } },
      replan: { select: { runId: true } },
    },
  });
  const timestamp = at.toISOString();
  const about = { planId, depotId, date: fromDateColumn(date), ...night, ...replan };
  if (status === "ready") {
    const { expectedSeconds, chanceOfQuota } = forecast as Forecast;
    await fanOut(tx, depotId, { type: "plan.ready", timestamp, data: { ...about, expectedSeconds, chanceOfQuota } });
  } else {
    await fanOut(tx, depotId, { type: "plan.failed", timestamp, data: { ...about, reason: failure ?? "" } });
  }
}

/** Tells of a run that `tx` has just marked as finished. */
export async function recordRunFinished(tx: Transaction, runId: string, reason: string, at: Date): Promise<void> {
  const { planId, depotId, date } = await tx.run.findUniqueOrThrow({
    where: { id: runId },
    select: { planId: true, depotId: true, date: true },
  });
  const data = { runId, planId, depotId, date: fromDateColumn(date), reason };
  await fanOut(tx, depotId, { type: "run.finished", timestamp: at.toISOString(), data });
}

/** Queues an event for one webhook, and gives the delivery's id. */
export async function queueDelivery(tx: Transaction, webhookId: string, event: WebhookEvent): Promise<string> {
  const id = await insertDelivery(tx, webhookId, JSON.stringify(event), new Date(event.timestamp));
  await enqueue(tx, { kind: "notify", subjectId: id });
  return id;
}

async function fanOut(tx: Transaction, depotId: string, event: WebhookEvent): Promise<void> {
  for (const id of await lockSubscribers(tx, event.type, depotId)) await queueDelivery(tx, id, event);
}
