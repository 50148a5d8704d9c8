import type { Transaction } from "../database.js";

/** Gives the number that there were. */
export async function removeWaitingSites(db: Transaction, depotId: string, ids: readonly string[]): Promise<number> {
  return db.$executeRaw`DELETE FROM "WaitingSite" WHERE "depotId" = ${depotId} AND id = ANY(${ids}::text[])`;
}
