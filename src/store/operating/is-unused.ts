import type { Transaction } from "../database.js";

/** Whether nobody has used this database yet. Keys are revoked but never deleted, so one that was used stays so. */
export async function isUnused(db: Transaction): Promise<boolean> {
  return (await db.key.count()) + (await db.depot.count()) === 0;
}
