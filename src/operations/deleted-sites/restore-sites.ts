import { z } from "zod";
import { PROBLEM_LIMITS } from "../../model/limits.js";
import { appendCorrections } from "../../store/corrections/append-corrections.js";
import { lockCorrections } from "../../store/corrections/lock-corrections.js";
import { transact, type Transaction } from "../../store/database.js";
import { takeDeletedSites, type SiteArchive } from "../../store/deleted-sites/take-deleted-sites.js";
import { findObservations } from "../../store/observations/find-observations.js";
import { upsertObservations } from "../../store/observations/upsert-observations.js";
import { lockSites } from "../../store/sites/lock-sites.js";
import { upsertSites } from "../../store/sites/upsert-sites.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { noteEvidence } from "../learning/note-evidence.js";
import { Refusal } from "../refusal.js";

/** Keeps the histories that are in memory at once to some tens of thousands of observations. */
const SITES_AT_ONCE = 50;

export const restoreRequestSchema = z.strictObject({
  ids: z.array(z.guid()).min(1).max(PROBLEM_LIMITS.sites).describe("The deletions' ids."),
  merge: z
    .boolean()
    .default(false)
    .describe(
      "Where another site has the id by now, that one stays and gets the history. Otherwise the answer is 409.",
    ),
});

/** Brings deleted sites back with their history: all of them, or none. */
export function restoreSites(
  { db }: Context,
  depotId: string,
  request: z.infer<typeof restoreRequestSchema>,
): Promise<{ restored: number }> {
  const ids = [...new Set(request.ids)];
  return transact(db, async (tx) => {
    await readDepotWithoutTravel(tx, depotId);
    const inUse = new Set((await lockSites(tx, depotId)).map(({ id }) => id));
    await lockCorrections(tx, depotId, "write");
    for (let first = 0; first < ids.length; first += SITES_AT_ONCE) {
      const some = ids.slice(first, first + SITES_AT_ONCE);
      const archives = await takeDeletedSites(tx, depotId, some);
      if (archives.length < some.length) throw noLongerKept();
      for (const archive of archives) {
        const { id } = archive.site;
        if (inUse.has(id) && !request.merge) throw new Refusal("conflict", `Another site has the id "${id}" by now.`);
        await (inUse.has(id) ? mergeHistory : restore)(tx, depotId, archive);
        inUse.add(id);
      }
      await appendCorrections(
        tx,
        depotId,
        archives.flatMap(({ corrections }) => corrections),
      );
    }
    await noteEvidence(tx, depotId);
    return { restored: ids.length };
  });
}

/** Deletes for good what was kept of a deleted site, such as a contact's name. */
export async function eraseDeletedSite({ db }: Context, depotId: string, id: string): Promise<void> {
  if ((await takeDeletedSites(db, depotId, [id])).length === 0) throw noLongerKept();
}

async function restore(tx: Transaction, depotId: string, { site, observations }: SiteArchive): Promise<void> {
  await upsertSites(tx, depotId, [site]);
  await upsertObservations(tx, depotId, observations);
}

/** Of a day that both histories know, the newer has the last word. */
async function mergeHistory(tx: Transaction, depotId: string, { site, observations }: SiteArchive): Promise<void> {
  const newer = await findObservations(tx, depotId, { siteId: site.id });
  const known = new Set(newer.map(({ measure, date }) => measure + date));
  await upsertObservations(
    tx,
    depotId,
    observations.filter(({ measure, date }) => !known.has(measure + date)),
  );
}

function noLongerKept(): Refusal {
  return new Refusal("notFound", "That site is not among the deleted ones. It may have been restored already.");
}
