import type { Transaction } from "../database.js";

export async function restartDelivery(tx: Transaction, webhookId: string, id: string, at: Date): Promise<void> {
  await tx.delivery.updateMany({
    where: { id, webhookId },
    data: { status: "pending", failures: 0, nextAttemptAt: at },
  });
}
