import { z } from "zod";
import type { Transaction } from "../../store/database.js";
import { findWebhook, type StoredWebhook } from "../../store/webhooks/find-webhook.js";
import { findWebhooks } from "../../store/webhooks/find-webhooks.js";
import type { Context } from "../context.js";
import { pageOf, readCursor, type Page, type PageQuery } from "../page.js";
import { notFound } from "../refusal.js";
import { webhookSchema, type Webhook } from "./webhook.js";

export async function readWebhook(db: Transaction, id: string): Promise<Webhook> {
  const row = await findWebhook(db, id);
  if (!row) throw notFound("webhook", id);
  return webhookOf(row);
}

export async function listWebhooks({ db }: Context, query: PageQuery): Promise<Page<Webhook>> {
  const rows = await findWebhooks(db, readCursor(query, z.uuid()), query.limit + 1);
  return pageOf(rows.map(webhookOf), query, ({ id }) => id);
}

export function webhookOf(row: StoredWebhook): Webhook {
  return {
    id: row.id,
    name: row.name ?? undefined,
    url: row.url,
    events: webhookSchema.shape.events.parse(row.events),
    depotId: row.depotId ?? undefined,
    enabled: row.enabled,
    createdAt: row.createdAt.toISOString(),
  };
}
