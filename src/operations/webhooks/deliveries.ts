import { z } from "zod";
import { enqueue } from "../../queue/outbox.js";
import type { Transaction } from "../../store/database.js";
import type { Delivery as DeliveryRow, DeliveryAttempt } from "../../store/generated/client.js";
import type { Context } from "../context.js";
import { pageOf, readCursor, type Page } from "../page.js";
import { notFound, Refusal } from "../refusal.js";
import type { WebhookEvent } from "./event.js";
import { readWebhook } from "./read-webhooks.js";
import { queueDelivery } from "./record-event.js";
import type { Delivery, DeliveryQuery } from "./webhook.js";

const withAttempts = { attempts: { orderBy: { id: "asc" } } } as const;

/** Newest first. */
export async function listDeliveries(
  { db }: Context,
  webhookId: string,
  query: DeliveryQuery,
): Promise<Page<Delivery>> {
  await readWebhook(db, webhookId);
  const rows = await db.delivery.findMany({
    where: { webhookId, status: query.status, id: { lt: readCursor(query, z.uuid()) } },
    include: withAttempts,
    orderBy: { id: "desc" },
    take: query.limit + 1,
  });
  return pageOf(rows.map(deliveryOf), query, ({ id }) => id);
}

export function sendTestEvent({ db, now }: Context, webhookId: string): Promise<Delivery> {
  return db.$transaction(async (tx) => {
    await requireEnabled(tx, webhookId);
    const event = { type: "webhook.test", timestamp: now().toISOString(), data: { webhookId } } as const;
    return readDelivery(tx, webhookId, await queueDelivery(tx, webhookId, event));
  });
}

/** Sends a delivery again now, whatever became of it, with a full set of attempts. */
export function retryDelivery({ db, now }: Context, webhookId: string, id: string): Promise<Delivery> {
  return db.$transaction(async (tx) => {
    await requireEnabled(tx, webhookId);
    const data = { status: "pending", failures: 0, nextAttemptAt: now() } as const;
    await tx.delivery.updateMany({ where: { id, webhookId }, data });
    await enqueue(tx, { kind: "notify", subjectId: id });
    return readDelivery(tx, webhookId, id);
  });
}

/** A delivery that is still being tried stays, however old it is. */
export async function forgetDeliveriesBefore(db: Transaction, before: Date): Promise<void> {
  await db.delivery.deleteMany({ where: { createdAt: { lt: before }, status: { not: "pending" } } });
}

async function requireEnabled(tx: Transaction, webhookId: string): Promise<void> {
  const { enabled } = await readWebhook(tx, webhookId);
  if (!enabled) throw new Refusal("conflict", "This webhook is turned off. Set enabled to true first.");
}

async function readDelivery(tx: Transaction, webhookId: string, id: string): Promise<Delivery> {
  const row = await tx.delivery.findUnique({ where: { id, webhookId }, include: withAttempts });
  if (!row) throw notFound("delivery", id);
  return deliveryOf(row);
}

function deliveryOf(row: DeliveryRow & { attempts: DeliveryAttempt[] }): Delivery {
  return {
    id: row.id,
    event: JSON.parse(row.body) as WebhookEvent,
    status: row.status,
    nextAttemptAt: row.nextAttemptAt?.toISOString(),
    attempts: row.attempts.map(({ at, seconds, httpStatus, error }) => ({
      at: at.toISOString(),
      seconds,
      httpStatus: httpStatus ?? undefined,
      error: error ?? undefined,
    })),
    createdAt: row.createdAt.toISOString(),
  };
}
