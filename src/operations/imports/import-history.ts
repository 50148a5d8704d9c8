import type { HistoryEntry } from "../../files/history/history-reader.js";
import { streamHistory } from "../../files/history/read-history.js";
import type { Observation } from "../../model/observation.js";
import { findWaitingSites } from "../../store/addresses/find-waiting-sites.js";
import { compareStagedHistory } from "../../store/imports/compare-staged-history.js";
import { findColumnChoices } from "../../store/imports/find-column-choices.js";
import { stageHistory } from "../../store/imports/stage-history.js";
import { storeStagedHistory } from "../../store/imports/store-staged-history.js";
import { findSites } from "../../store/sites/find-sites.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { noteEvidence } from "../learning/note-evidence.js";
import { localDateOf } from "../local-time.js";
import { Refusal } from "../refusal.js";
import type { ImportRequest } from "./import-request.js";
import { PREVIEW_LENGTH, type HistoryImport } from "./import-result.js";
import { inImportTransaction } from "./import-transaction.js";
import { recordImport } from "./record-import.js";

/** Stores every observation of the file, or none. The file passes through in batches, whatever its length. */
export function importHistory({ db, now }: Context, depotId: string, request: ImportRequest): Promise<HistoryImport> {
  const { file, options, style, dryRun, measure = "demand" } = request;
  return inImportTransaction(db, { depotId, file }, async (tx) => {
    const { timeZone, name = depotId } = await readDepotWithoutTravel(tx, depotId);
    const sites = await findSites(tx, depotId);
    if (sites.length === 0) throw new Refusal("conflict", `Depot "${name}" has no sites: import them first.`);
    const remembered = await findColumnChoices(tx, depotId, "history", measure);
    const waiting = new Set((await findWaitingSites(tx, depotId)).map(({ id }) => id));
    const known = { style, remembered, measure, sites, waiting, timeZone, today: localDateOf(now(), timeZone) };
    const extent = new Extent();
    const reading = await stageHistory(tx, (stage) =>
      streamHistory(file, options, known, (entries) => {
        extent.add(entries);
        return stage(entries);
      }),
    );

    const changes = await compareStagedHistory(tx, depotId, measure);
    const replaced = changes.updated + changes.removed;
    if (replaced > 0) {
      reading.warnings.push(
        `This file replaces observations that earlier files gave for the same sites and days: ${replaced}.`,
      );
    }
    const { count, from, to, siteIds, preview } = extent;
    const summary = { measure, count, ...changes, from, to };
    const record = { depotId, subject: "history", request, reading, remembered, summary, at: now() } as const;
    const importId = await recordImport(tx, record, async (id) => {
      await storeStagedHistory(tx, depotId, measure, id);
      await noteEvidence(tx, depotId);
    });
    return { dryRun, importId, count, ...changes, sites: siteIds.size, from, to, reading, preview };
  });
}

/** What the answer says of a file that was never in memory as a whole. */
class Extent {
  count = 0;
  from = "9999";
  to = "";
  readonly siteIds = new Set<string>();
  readonly preview: Observation[] = [];

  add(entries: HistoryEntry[]): void {
    for (const { observation } of entries) {
      if (this.count++ < PREVIEW_LENGTH) this.preview.push(observation);
      if (observation.date < this.from) this.from = observation.date;
      if (observation.date > this.to) this.to = observation.date;
      this.siteIds.add(observation.siteId);
    }
  }
}
