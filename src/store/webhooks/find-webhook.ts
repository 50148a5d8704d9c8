import type { Transaction } from "../database.js";
import type { Webhook } from "../generated/client.js";

export function findWebhook(db: Transaction, id: string): Promise<Webhook | null> {
  return db.webhook.findUnique({ where: { id } });
}
