import { z } from "zod";
import { PROBLEM_LIMITS } from "../../model/limits.js";
import { appendCorrections } from "../../store/corrections/append-corrections.js";
import { lockCorrections } from "../../store/corrections/lock-corrections.js";
import { transact, type Transaction } from "../../store/database.js";
import { findMissedRuns } from "../../store/deleted-sites/find-missed-runs.js";
import { takeDeletedSites, type SiteArchive } from "../../store/deleted-sites/take-deleted-sites.js";
import { findObservations } from "../../store/observations/find-observations.js";
import { upsertObservations } from "../../store/observations/upsert-observations.js";
import { lockSites } from "../../store/sites/lock-sites.js";
import { upsertSites } from "../../store/sites/upsert-sites.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { noteEvidence } from "../learning/note-evidence.js";
import { Refusal } from "../refusal.js";
import { touchRun } from "../runs/touch-run.js";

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

/** Brings deleted sites back with their history, and with what drivers have reported since: all of them, or none. */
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
    for (const runId of await findMissedRuns(tx, depotId, ids)) await touchRun(tx, runId);
    for (let first = 0; first < ids.length; first += SITES_AT_ONCE) {
      const some = ids.slice(first, first + SITES_AT_ONCE);
      const archives = await takeDeletedSites(tx, depotId, some);
      if (archives.length < some.length) throw noLongerKept();
      const taken: SiteArchive[] = [];
      for (const archive of archives) {
        if (inUse.has(archive.site.id)) taken.push(archive);
        inUse.add(archive.site.id);
      }
      if (taken.length > 0 && !request.merge) {
        throw new Refusal("conflict", `Another site has the id "${taken[0].site.id}" by now.`);
      }
      await restore(
        tx,
        depotId,
        archives.filter((archive) => !taken.includes(archive)),
      );
      for (const archive of taken) await mergeHistory(tx, depotId, archive);
      const corrections = archives.flatMap((archive) => archive.corrections);
      await appendCorrections(tx, depotId, corrections);
    }
    await noteEvidence(tx, depotId);
    return { restored: ids.length };
  });
}

/** Deletes for good what was kept of a deleted site, such as a contact's name. */
export async function eraseDeletedSite({ db }: Context, depotId: string, id: string): Promise<void> {
  if ((await takeDeletedSites(db, depotId, [id])).length === 0) throw noLongerKept();
}

async function restore(tx: Transaction, depotId: string, archives: readonly SiteArchive[]): Promise<void> {
  const sites = archives.map(({ site }) => site);
  const observations = archives.flatMap((archive) => archive.observations);
  await upsertSites(tx, depotId, sites);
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
