import type { Transaction } from "../database.js";

/** Says whether there was one. */
export async function removeWebhook(db: Transaction, id: string): Promise<boolean> {
  return (await db.webhook.deleteMany({ where: { id } })).count > 0;
}
