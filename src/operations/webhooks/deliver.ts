import { enqueue } from "../../queue/outbox.js";
import { transact } from "../../store/database.js";
import { findDeliveryToSend, type DeliveryToSend } from "../../store/webhooks/find-delivery-to-send.js";
import { logAttempt } from "../../store/webhooks/log-attempt.js";
import { updateWebhook } from "../../store/webhooks/update-webhook.js";
import { nextAttemptAfter } from "../../webhooks/backoff.js";
import { post, type PostResult } from "../../webhooks/post.js";
import { signedHeaders } from "../../webhooks/signature.js";
import type { Context } from "../context.js";

const GONE = 410;

/** Makes the attempt that is due for a delivery, logs it, and queues the next one if it failed. */
export async function deliver(context: Context, id: string, signal?: AbortSignal): Promise<void> {
  const { db, now, webhookAllow = [] } = context;
  const delivery = await findDeliveryToSend(db, id);
  if (!delivery?.nextAttemptAt) return;
  const { webhook, nextAttemptAt, body } = delivery;
  const at = now();
  // A job that ran twice, or a clock that is behind the database's.
  if (nextAttemptAt > at) return enqueue(db, { kind: "notify", subjectId: id, runAt: nextAttemptAt });
  if (!webhook.enabled) return abandonDelivery(context, id, "The webhook is turned off");

  const headers = signedHeaders({ id, body }, secretsOf(webhook, at), at);
  const result = await post({ url: webhook.url, headers, body }, { allowed: webhookAllow, signal });
  await recordAttempt(context, delivery, at, result);
}

/** Ends a delivery that is still pending as failed, with the reason in its log. */
export async function abandonDelivery({ db, now }: Context, id: string, error: string): Promise<void> {
  const attempt = { deliveryId: id, at: now(), seconds: 0, error };
  await transact(db, (tx) => logAttempt(tx, attempt, { status: "pending" }, { status: "failed", nextAttemptAt: null }));
}

function secretsOf({ secret, previousSecret, previousSecretUntil }: DeliveryToSend["webhook"], now: Date): string[] {
  return previousSecret && previousSecretUntil && now < previousSecretUntil ? [secret, previousSecret] : [secret];
}

async function recordAttempt(
  { db, now }: Context,
  delivery: DeliveryToSend,
  at: Date,
  result: PostResult,
): Promise<void> {
  const { id, webhookId } = delivery;
  const { httpStatus, error, retryAfter } = result;
  const seconds = (now().getTime() - at.getTime()) / 1000;
  const failures = delivery.failures + (error ? 1 : 0);
  const runAt =
    error && httpStatus !== GONE ? nextAttemptAfter({ failures, at: now(), retryAfter }, Math.random) : undefined;
  const status = !error ? "delivered" : runAt ? "pending" : "failed";

  await transact(db, async (tx) => {
    if (httpStatus === GONE) await updateWebhook(tx, webhookId, { enabled: false });
    // Of two workers that made the same attempt, a success always counts, and else the first failure does.
    const expected = error ? { nextAttemptAt: delivery.nextAttemptAt } : {};
    const attempt = { deliveryId: id, at, seconds, httpStatus, error };
    const counts = await logAttempt(tx, attempt, expected, { status, failures, nextAttemptAt: runAt ?? null });
    if (counts && runAt) await enqueue(tx, { kind: "notify", subjectId: id, runAt });
  });
}
