import type { Transaction } from "../database.js";

/** Deletes the depot with all that it owns, and says whether there was one. */
export async function removeDepot(db: Transaction, id: string): Promise<boolean> {
  const { count } = await db.depot.deleteMany({ where: { id } });
  return count > 0;
}
