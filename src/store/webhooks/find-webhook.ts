import type { Transaction } from "../database.js";
import type { Webhook } from "../generated/client.js";

export type StoredWebhook = Webhook;

export function findWebhook(db: Transaction, id: string): Promise<StoredWebhook | null> {
  return db.webhook.findUnique({ where: { id } });
}
