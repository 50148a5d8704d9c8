import type { Transaction } from "../database.js";
import { findSites } from "./find-sites.js";
import type { StoredSite } from "./site.js";

/** Finds the sites, or all of the depot's, and keeps others from changing them until the transaction ends. */
export async function lockSites(tx: Transaction, depotId: string, ids?: readonly string[]): Promise<StoredSite[]> {
  await tx.$executeRaw`
    SELECT FROM "Site" WHERE "depotId" = ${depotId} AND (${!ids} OR id = ANY(${ids ?? []}::text[]))
    ORDER BY id FOR NO KEY UPDATE`;
  return findSites(tx, depotId, { ids });
}
