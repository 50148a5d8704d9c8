import type { Transaction } from "../database.js";

/** Due at once. Gives its id. */
export async function insertDelivery(tx: Transaction, webhookId: string, body: string, at: Date): Promise<string> {
  const data = { webhookId, body, nextAttemptAt: at, createdAt: at };
  return (await tx.delivery.create({ data, select: { id: true } })).id;
}
