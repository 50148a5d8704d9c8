import type { Observation } from "../../model/observation.js";
import type { FileSource } from "../formats/content.js";
import { HISTORY_FIELDS, type FileOptions } from "../options.js";
import type { Reading } from "../reading.js";
import type { TableKind } from "../tables/find-header.js";
import { withTable } from "../tables/open-table.js";
import { DURATION_NAMES, VOCABULARY } from "../tables/vocabulary.js";
import { HistoryReader, type HistoryContext, type HistorySink } from "./history-reader.js";
import { layoutNameOf } from "./layouts.js";
import { SiteFinder } from "./site-finder.js";

/** Reads a whole history into memory. */
export async function readHistory(
  source: FileSource,
  options: FileOptions,
  context: HistoryContext,
): Promise<{ observations: Observation[]; reading: Reading }> {
  const observations: Observation[] = [];
  const reading = await streamHistory(source, options, context, (entries) => {
    for (const { observation } of entries) observations.push(observation);
  });
  return { observations, reading };
}

/** Reads a history of any length in bounded memory, and waits for the sink after each batch. */
export function streamHistory(
  source: FileSource,
  options: FileOptions,
  context: HistoryContext,
  sink: HistorySink,
): Promise<Reading> {
  const finder = new SiteFinder(context.sites, context.waiting);
  const names = Object.fromEntries(HISTORY_FIELDS.map((field) => [field, VOCABULARY[field]]));
  const kind: TableKind = {
    names: context.measure === "demand" ? names : { ...names, value: DURATION_NAMES },
    isComplete: (matches, headers) => layoutNameOf(matches, headers, finder) !== undefined,
  };
  return withTable(source, kind, options, context, async (table) => {
    await new HistoryReader(table, finder, context, sink).read();
    return table.interpretation.reading;
  });
}
