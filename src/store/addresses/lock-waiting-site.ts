import type { Transaction } from "../database.js";
import { findWaitingSites } from "./find-waiting-sites.js";
import type { WaitingSite } from "./waiting-site.js";

/** Finds the site, and keeps others from changing it until the transaction ends. */
export async function lockWaitingSite(tx: Transaction, depotId: string, id: string): Promise<WaitingSite | undefined> {
  await tx.$executeRaw`SELECT FROM "WaitingSite" WHERE "depotId" = ${depotId} AND id = ${id} FOR UPDATE`;
  return (await findWaitingSites(tx, depotId, { id })).at(0);
}
