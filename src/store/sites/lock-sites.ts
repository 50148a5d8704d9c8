import type { Transaction } from "../database.js";
import { takeNamedLock } from "../named-lock.js";
import { findSites } from "./find-sites.js";
import type { StoredSite } from "./site.js";

/**
 * Finds the sites, or all of the depot's, for a transaction that will change them. Such transactions take turns by
 * depot, and not by row, since two may be about to create the same site.
 */
export async function lockSites(tx: Transaction, depotId: string, ids?: readonly string[]): Promise<StoredSite[]> {
  await takeNamedLock(tx, `sites of ${depotId}`);
  return findSites(tx, depotId, { ids });
}
