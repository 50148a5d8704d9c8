import type { Transaction } from "../database.js";

/** A key that was revoked before keeps its time. */
export async function revokeKeys(db: Transaction, by: { id: string } | { name: string }, at: Date): Promise<void> {
  await db.key.updateMany({ where: { ...by, revokedAt: null }, data: { revokedAt: at } });
}
