import type { Transaction } from "../../store/database.js";
import { findObservedSites } from "../../store/imports/find-observed-sites.js";
import type { AnySite } from "../../store/imports/import-record.js";
import { findSiteChanges } from "../../store/imports/site-changes.js";
import { isPlaced, lockAllSites, removeAllSites, storeAllSites } from "./depot-sites.js";
import { changesBetween, withoutChanges } from "./field-changes.js";
import { CHANGES_SHOWN, type UndoResult } from "./import-result.js";

/**
 * Puts back each field that an import changed, and deletes the sites that it added. A field that was changed again stays
 * so, and an added site stays if it has been edited or has a history.
 */
export async function revertSites(
  tx: Transaction,
  depotId: string,
  importId: string,
  deletion: { at: Date; by: string },
): Promise<UndoResult> {
  const stored = await lockAllSites(tx, depotId);
  const changes = await findSiteChanges(tx, importId);
  const observed = await findObservedSites(
    tx,
    depotId,
    changes.map(({ after }) => after.id),
  );
  const [removed, restored, kept]: AnySite[][] = [[], [], []];
  for (const { before, after } of changes) {
    const site = stored.get(after.id);
    if (site === undefined) continue;
    if (before === undefined) {
      // Finding a place for a site that waited is part of taking it in.
      const isEdited = changesBetween(after, site).some(({ field }) => field !== "position" || isPlaced(after));
      (isEdited || observed.has(site.id) ? kept : removed).push(site);
      continue;
    }
    // A site that has got its position never goes back to waiting.
    const made = changesBetween(before, after).filter(({ field }) => field !== "position" || isPlaced(before));
    const reverted = withoutChanges(site, made);
    restored.push(reverted.site);
    if (!reverted.isWhole) kept.push(site);
  }
  await removeAllSites(tx, depotId, removed, deletion);
  await storeAllSites(tx, depotId, restored, stored);
  const keptSiteIds = kept.slice(0, CHANGES_SHOWN).map(({ id }) => id);
  return { removed: removed.length, restored: restored.length, kept: kept.length, keptSiteIds };
}
