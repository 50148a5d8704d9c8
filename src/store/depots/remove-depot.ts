import type { Transaction } from "../database.js";

/** Deletes the depot with all that it owns. */
export async function removeDepot(db: Transaction, id: string): Promise<void> {
  await db.depot.deleteMany({ where: { id } });
}
