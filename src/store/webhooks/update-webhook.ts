import type { Transaction } from "../database.js";
import type { Webhook } from "../generated/client.js";

type Settings = Pick<Webhook, "name" | "url" | "events" | "depotId" | "enabled">;

export async function updateWebhook(db: Transaction, id: string, change: Partial<Settings>): Promise<void> {
  await db.webhook.updateMany({ where: { id }, data: change });
}
