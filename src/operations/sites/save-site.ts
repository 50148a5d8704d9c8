import { InputError } from "../../model/input-error.js";
import { swappedComplaint } from "../../model/swapped.js";
import { findSites } from "../../store/sites/find-sites.js";
import { lockSites } from "../../store/sites/lock-sites.js";
import type { SiteInput, StoredSite } from "../../store/sites/site.js";
import { upsertSites } from "../../store/sites/upsert-sites.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { noteEvidence } from "../learning/note-evidence.js";
import { isSameToLearning } from "../learning/site-to-learn.js";

/** A program that sends every site each night has the depot learned anew only if that could change anything. */
export function saveSite({ db }: Context, depotId: string, id: string, input: SiteInput): Promise<StoredSite> {
  return db.$transaction(async (tx) => {
    const message = swappedComplaint(await readDepotWithoutTravel(tx, depotId), input);
    if (message) throw new InputError({ field: "lat", message });
    const [before] = await lockSites(tx, depotId, [id]);
    await upsertSites(tx, depotId, [{ id, ...input }]);
    const [site] = await findSites(tx, depotId, { ids: [id] });
    if (!before || !isSameToLearning(before, site)) await noteEvidence(tx, depotId);
    return site;
  });
}
