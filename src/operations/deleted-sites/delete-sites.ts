import { transact, type Transaction } from "../../store/database.js";
import { archiveSites } from "../../store/deleted-sites/archive-sites.js";
import { lockSites } from "../../store/sites/lock-sites.js";
import type { StoredSite } from "../../store/sites/site.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { noteEvidence } from "../learning/note-evidence.js";
import { notFound } from "../refusal.js";
import { requireSites } from "../sites/require-sites.js";
import { siteVersion } from "../sites/site-version.js";
import { checkPrecondition, type Precondition } from "../version.js";

/** Deletes the site with its history, both of which can be restored. Plans that were made with it keep it. */
export async function deleteSite(
  { db, now }: Context,
  depotId: string,
  id: string,
  by: string,
  precondition: Precondition = {},
): Promise<void> {
  await transact(db, async (tx) => {
    const [site] = await lockSites(tx, depotId, [id]);
    if (!site) throw notFound("site", id);
    checkPrecondition(precondition, `site "${id}"`, siteVersion(site));
    await putAway(tx, depotId, [site], { at: now(), by });
  });
}

/** Deletes all of the sites, or none, and gives the ids by which they can be restored. */
export function deleteSites(
  { db, now }: Context,
  depotId: string,
  siteIds: readonly string[],
  by: string,
): Promise<{ ids: string[] }> {
  return transact(db, async (tx) => {
    await readDepotWithoutTravel(tx, depotId);
    const sites = await lockSites(tx, depotId, siteIds);
    await requireSites(tx, depotId, siteIds, (index) => `siteIds[${index}]`);
    return { ids: await putAway(tx, depotId, sites, { at: now(), by }) };
  });
}

async function putAway(
  tx: Transaction,
  depotId: string,
  sites: readonly StoredSite[],
  deletion: { at: Date; by: string },
): Promise<string[]> {
  const ids = await archiveSites(tx, depotId, sites, deletion);
  await noteEvidence(tx, depotId);
  return ids;
}
