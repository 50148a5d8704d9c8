import type { SiteRecord } from "../../model/site-record.js";
import type { Transaction } from "../../store/database.js";
import { findSites } from "../../store/sites/find-sites.js";

/** By site, as they are now: a gate code may change after a plan is made. */
export async function readSiteRecords(
  db: Transaction,
  depotId: string,
  siteIds: readonly string[],
): Promise<Map<string, SiteRecord>> {
  const sites = await findSites(db, depotId, { ids: siteIds });
  return new Map(sites.map(({ id, address, notes, contact, fields }) => [id, { address, notes, contact, fields }]));
}
