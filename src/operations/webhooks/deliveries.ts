import { z } from "zod";
import { enqueue } from "../../queue/outbox.js";
import { transact, type Transaction } from "../../store/database.js";
import { decodeStored } from "../../store/stored-json.js";
import { findDeliveries, type LoggedDelivery } from "../../store/webhooks/find-deliveries.js";
import { restartDelivery } from "../../store/webhooks/restart-delivery.js";
import type { Context } from "../context.js";
import { pageOf, readCursor, type Page } from "../page.js";
import { notFound, Refusal } from "../refusal.js";
import { eventSchema } from "./event.js";
import { readWebhook } from "./read-webhooks.js";
import { queueDelivery } from "./record-event.js";
import type { Delivery, DeliveryQuery } from "./webhook.js";

/** A body is signed and sent as it was stored, so events only ever gain fields. */
const EVENT = { name: "event", version: 1, schema: eventSchema };

/** Newest first. */
export async function listDeliveries(
  { db }: Context,
  webhookId: string,
  query: DeliveryQuery,
): Promise<Page<Delivery>> {
  await readWebhook(db, webhookId);
  const filter = { status: query.status, beforeId: readCursor(query, z.uuid()) };
  const rows = await findDeliveries(db, webhookId, filter, query.limit + 1);
  return pageOf(rows.map(deliveryOf), query, ({ id }) => id);
}

export function sendTestEvent({ db, now }: Context, webhookId: string): Promise<Delivery> {
  return transact(db, async (tx) => {
    await requireEnabled(tx, webhookId);
    const event = { type: "webhook.test", timestamp: now().toISOString(), data: { webhookId } } as const;
    return readDelivery(tx, webhookId, await queueDelivery(tx, webhookId, event));
  });
}

/** Sends a delivery again now, whatever became of it, with a full set of attempts. */
export function retryDelivery({ db, now }: Context, webhookId: string, id: string): Promise<Delivery> {
  return transact(db, async (tx) => {
    await requireEnabled(tx, webhookId);
    await restartDelivery(tx, webhookId, id, now());
    await enqueue(tx, { kind: "notify", subjectId: id });
    return readDelivery(tx, webhookId, id);
  });
}

async function requireEnabled(tx: Transaction, webhookId: string): Promise<void> {
  const { enabled } = await readWebhook(tx, webhookId);
  if (!enabled) throw new Refusal("conflict", "This webhook is turned off. Turn it on first.");
}

async function readDelivery(tx: Transaction, webhookId: string, id: string): Promise<Delivery> {
  const [row] = await findDeliveries(tx, webhookId, { id });
  if (!row) throw notFound("delivery", id);
  return deliveryOf(row);
}

function deliveryOf(row: LoggedDelivery): Delivery {
  return {
    id: row.id,
    event: decodeStored(EVENT, JSON.parse(row.body), EVENT.version),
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
