import type { DriverDetails } from "../../model/site-record.js";
import type { Transaction } from "../../store/database.js";
import { findSites } from "../../store/sites/find-sites.js";

/** By site, for those that have any. They are read as they are now: a gate code may change after the plan is made. */
export async function readDriverDetails(
  db: Transaction,
  depotId: string,
  siteIds: readonly string[],
): Promise<Map<string, DriverDetails>> {
  const sites = await findSites(db, depotId, { ids: siteIds });
  const having = sites.filter(({ address, notes, contact }) => address || notes || contact);
  return new Map(having.map(({ id, address, notes, contact }) => [id, { address, notes, contact }]));
}
