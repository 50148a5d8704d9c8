import { randomUUID } from "node:crypto";
import { withCorrections } from "../../store/corrections/with-corrections.js";
import { transact } from "../../store/database.js";
import type { StoredObservation } from "../../store/observations/observation.js";
import { upsertObservations } from "../../store/observations/upsert-observations.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { noteEvidence } from "../learning/note-evidence.js";
import { requireSites } from "../sites/require-sites.js";
import type { ObservationBatch } from "./observation-batch.js";

/** Stores all of the observations, or none. Of two with the same identity, the later one counts. */
export async function recordObservations(
  { db }: Context,
  depotId: string,
  batch: ObservationBatch,
): Promise<{ recorded: number }> {
  const distinct = new Map<string, StoredObservation>();
  for (const { id = randomUUID(), measure = batch.measure, ...observation } of batch.observations) {
    const identity = JSON.stringify([observation.siteId, measure, observation.date, id]);
    distinct.set(identity, { ...observation, measure, source: `api:${id}` });
  }
  await transact(db, async (tx) => {
    await readDepotWithoutTravel(tx, depotId);
    const siteIds = batch.observations.map(({ siteId }) => siteId);
    await requireSites(tx, depotId, siteIds, (index) => `observations[${index}].siteId`);
    const corrected = await withCorrections(tx, depotId, [...distinct.values()]);
    if (await upsertObservations(tx, depotId, corrected)) await noteEvidence(tx, depotId);
  });
  return { recorded: distinct.size };
}
