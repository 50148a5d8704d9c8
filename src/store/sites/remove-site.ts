import type { Transaction } from "../database.js";

/** Deletes the site with its observations, and says whether there was one. */
export async function removeSite(db: Transaction, depotId: string, id: string): Promise<boolean> {
  const { count } = await db.site.deleteMany({ where: { depotId, id } });
  return count > 0;
}
