/** To an import, a depot's sites are those that have a position and those that wait for one. */
import { findWaitingSites } from "../../store/addresses/find-waiting-sites.js";
import { removeWaitingSites } from "../../store/addresses/remove-waiting-sites.js";
import type { Transaction } from "../../store/database.js";
import { archiveSites } from "../../store/deleted-sites/archive-sites.js";
import type { AnySite } from "../../store/imports/import-record.js";
import { lockSites } from "../../store/sites/lock-sites.js";
import type { StoredSite } from "../../store/sites/site.js";
import { putWaitingSites } from "../addresses/put-waiting-sites.js";
import { storeSites } from "../sites/store-sites.js";

export function isPlaced(site: AnySite): site is StoredSite {
  return site.lat !== undefined;
}

/** All of a depot's sites by their ids, for a transaction that will change them. */
export async function lockAllSites(tx: Transaction, depotId: string): Promise<Map<string, AnySite>> {
  const placed = await lockSites(tx, depotId);
  const waiting = (await findWaitingSites(tx, depotId)).map(({ site }) => site);
  return new Map([...waiting, ...placed].map((site) => [site.id, site]));
}

export async function storeAllSites(
  tx: Transaction,
  depotId: string,
  sites: readonly AnySite[],
  stored: ReadonlyMap<string, AnySite>,
): Promise<void> {
  await putWaitingSites(
    tx,
    depotId,
    sites.filter((site) => !isPlaced(site)),
  );
  await storeSites(tx, depotId, sites.filter(isPlaced), [...stored.values()].filter(isPlaced));
}

export async function removeAllSites(
  tx: Transaction,
  depotId: string,
  sites: readonly AnySite[],
  deletion: { at: Date; by: string },
): Promise<void> {
  await removeWaitingSites(
    tx,
    depotId,
    sites.map(({ id }) => id),
  );
  await archiveSites(tx, depotId, sites.filter(isPlaced), deletion);
}
