import { InputError } from "../../model/input-error.js";
import { insertWebhook } from "../../store/webhooks/insert-webhook.js";
import { removeWebhook } from "../../store/webhooks/remove-webhook.js";
import { replaceSecret } from "../../store/webhooks/replace-secret.js";
import { updateWebhook } from "../../store/webhooks/update-webhook.js";
import { isPlainlyInternal } from "../../webhooks/destination-guard.js";
import { newSecret } from "../../webhooks/signature.js";
import type { Context } from "../context.js";
import { readDepot } from "../depots/read-depots.js";
import { notFound } from "../refusal.js";
import { readWebhook, webhookOf } from "./read-webhooks.js";
import type { Webhook, WebhookChange, WebhookInput, WebhookWithSecret } from "./webhook.js";

/** How long the old secret signs beside a new one: time enough to deploy the receiver. */
const CHANGEOVER_HOURS = 24;

export async function createWebhook(context: Context, input: WebhookInput): Promise<WebhookWithSecret> {
  await check(context, input);
  const secret = newSecret();
  return { ...webhookOf(await insertWebhook(context.db, { ...input, secret, createdAt: context.now() })), secret };
}

export async function changeWebhook(context: Context, id: string, change: WebhookChange): Promise<Webhook> {
  await check(context, change);
  await updateWebhook(context.db, id, change);
  return readWebhook(context.db, id);
}

export async function renewSecret({ db, now }: Context, id: string): Promise<WebhookWithSecret> {
  const secret = newSecret();
  const until = new Date(now().getTime() + CHANGEOVER_HOURS * 3_600_000);
  await replaceSecret(db, id, secret, until);
  return { ...(await readWebhook(db, id)), secret };
}

export async function deleteWebhook({ db }: Context, id: string): Promise<void> {
  if (!(await removeWebhook(db, id))) throw notFound("webhook", id);
}

async function check({ db, webhookAllow = [] }: Context, { url, depotId }: WebhookChange): Promise<void> {
  if (url !== undefined && isPlainlyInternal(new URL(url), webhookAllow)) {
    const message = "is an internal address. The operator can allow it, by listing it in QUOTAROUTE_WEBHOOK_ALLOW";
    throw new InputError({ field: "url", message });
  }
  if (depotId !== undefined) await readDepot(db, depotId);
}
