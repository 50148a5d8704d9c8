import { unlessBlank } from "../../model/scalars.js";
import type { Transaction } from "../../store/database.js";
import type { StoredSite } from "../../store/sites/site.js";
import { upsertSites } from "../../store/sites/upsert-sites.js";
import { noteEvidence } from "../learning/note-evidence.js";
import { isSameToLearning } from "../learning/site-to-learn.js";
import { isSameJson } from "../same-json.js";

/**
 * Stores those of `sites` that differ from `stored`, which `lockSites` gave, and returns them. A program that sends
 * every site each night has the depot learned anew only if that could change anything.
 */
export async function storeSites(
  tx: Transaction,
  depotId: string,
  sites: readonly StoredSite[],
  stored: readonly StoredSite[],
): Promise<StoredSite[]> {
  const before = new Map(stored.map((site) => [site.id, site]));
  const changed = sites
    .map((site) => asStored(site, before.get(site.id)))
    .filter((site) => !isSameJson(site, before.get(site.id) ?? null));
  if (changed.length > 0) await upsertSites(tx, depotId, changed);
  const isNews = (site: StoredSite): boolean => {
    const old = before.get(site.id);
    return !old || !isSameToLearning(old, site);
  };
  if (changed.some(isNews)) await noteEvidence(tx, depotId);
  return changed;
}

function asStored(site: StoredSite, before: StoredSite | undefined): StoredSite {
  const { name, tags = [], skills = [], required = false } = site;
  return { ...site, name: unlessBlank(name), tags, skills, required, doneAt: before?.doneAt };
}
