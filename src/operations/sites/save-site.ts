import type { Context } from "../context.js";
import { readDepot } from "../depots/read-depots.js";
import { noteEvidence } from "../learning/note-evidence.js";
import type { SiteInput, StoredSite } from "./site.js";
import { findSites } from "./find-sites.js";
import { upsertSites } from "./upsert-sites.js";

export function saveSite({ db }: Context, depotId: string, id: string, input: SiteInput): Promise<StoredSite> {
  return db.$transaction(async (tx) => {
    await readDepot(tx, depotId);
    await upsertSites(tx, depotId, [{ id, ...input }]);
    const [site] = await findSites(tx, { depotId, id });
    await noteEvidence(tx, depotId);
    return site;
  });
}
