import type { Transaction } from "../database.js";
import type { Webhook } from "../generated/client.js";

export function findWebhooks(db: Transaction, afterId: string | undefined, take: number): Promise<Webhook[]> {
  return db.webhook.findMany({ where: { id: { gt: afterId } }, orderBy: { id: "asc" }, take });
}
