import type { Transaction } from "../database.js";

/** Failed jobs, expired tokens and deliveries. A delivery that is still being tried stays, however old it is. */
export async function deleteLeftovers(db: Transaction, before: Date): Promise<void> {
  await db.outboxJob.deleteMany({ where: { failedAt: { lt: before } } });
  await db.runToken.deleteMany({ where: { expiresAt: { lt: before } } });
  await db.delivery.deleteMany({ where: { createdAt: { lt: before }, status: { not: "pending" } } });
}
