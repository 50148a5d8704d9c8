import type { Transaction } from "../database.js";
import type { Prisma, Webhook } from "../generated/client.js";

export function insertWebhook(db: Transaction, webhook: Prisma.WebhookCreateManyInput): Promise<Webhook> {
  return db.webhook.create({ data: webhook });
}
