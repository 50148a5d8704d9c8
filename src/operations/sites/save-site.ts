import { InputError } from "../../model/input-error.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { swappedComplaint } from "../../model/swapped.js";
import { noteEvidence } from "../learning/note-evidence.js";
import { isSameToLearning } from "../learning/site-to-learn.js";
import { findSites } from "./find-sites.js";
import type { SiteInput, StoredSite } from "./site.js";
import { upsertSites } from "./upsert-sites.js";

/** A program that sends every site each night has the depot learned anew only if that could change anything. */
export function saveSite({ db }: Context, depotId: string, id: string, input: SiteInput): Promise<StoredSite> {
  return db.$transaction(async (tx) => {
    const message = swappedComplaint(await readDepotWithoutTravel(tx, depotId), input);
    if (message) throw new InputError({ field: "lat", message });
    const exists =
      await tx.$executeRaw`SELECT FROM "Site" WHERE "depotId" = ${depotId} AND id = ${id} FOR NO KEY UPDATE`;
    const [before] = exists ? await findSites(tx, { depotId, id }) : [];
    await upsertSites(tx, depotId, [{ id, ...input }]);
    const [site] = await findSites(tx, { depotId, id });
    if (!before || !isSameToLearning(before, site)) await noteEvidence(tx, depotId);
    return site;
  });
}
