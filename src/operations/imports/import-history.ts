import type { FileSource } from "../../files/formats/content.js";
import { streamHistory, type HistoryEntry } from "../../files/history/read-history.js";
import type { FileOptions } from "../../files/options.js";
import type { Measure, Observation } from "../../model/observation.js";
import { compareStagedHistory } from "../../store/imports/compare-staged-history.js";
import { stageHistory } from "../../store/imports/stage-history.js";
import { storeStagedHistory } from "../../store/imports/store-staged-history.js";
import { findSites } from "../../store/sites/find-sites.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { noteEvidence } from "../learning/note-evidence.js";
import { Refusal } from "../refusal.js";
import { PREVIEW_LENGTH, type HistoryImport } from "./import-result.js";
import { inImportTransaction } from "./import-transaction.js";

export interface HistoryImportRequest {
  file: FileSource;
  options: FileOptions;
  measure: Measure;
  dryRun: boolean;
}

/** Stores every observation of the file, or none. The file passes through in batches, whatever its length. */
export function importHistory(
  { db }: Context,
  depotId: string,
  { file, options, measure, dryRun }: HistoryImportRequest,
): Promise<HistoryImport> {
  return inImportTransaction(db, depotId, async (tx) => {
    const { timeZone } = await readDepotWithoutTravel(tx, depotId);
    const sites = await findSites(tx, depotId);
    if (sites.length === 0) throw new Refusal("conflict", `Depot "${depotId}" has no sites: import them first.`);
    const extent = new Extent();
    const reading = await stageHistory(tx, (stage) =>
      streamHistory(file, options, { style: "query", measure, sites, timeZone }, (entries) => {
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
    if (!dryRun && changes.created + replaced > 0) {
      await storeStagedHistory(tx, depotId, measure);
      await noteEvidence(tx, depotId);
    }
    const { count, from, to, siteIds, preview } = extent;
    return { dryRun, count, ...changes, sites: siteIds.size, from, to, reading, preview };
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
