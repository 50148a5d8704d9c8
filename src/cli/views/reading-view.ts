import type { Reading } from "../../files/reading.js";
import type { HistoryFiles } from "../history-files.js";
import { printable, table } from "./table.js";

const ROWS_SHOWN = 5;
const COLUMNS_NAMED = 12;
const LAYOUTS = {
  rowPerVisit: "a row per visit",
  columnPerDay: "a column per day",
  columnPerSite: "a column per site",
};

/** What was understood of each file, with its first rows as they were read. */
export function readingView({ readings: [ofSites, ...ofHistory], sites, observations }: HistoryFiles): string {
  const dates = [...new Set(observations.map(({ date }) => date))].sort();
  const visited = new Set(observations.map(({ siteId }) => siteId)).size;
  const extent = `${observations.length} observations at ${visited} sites, from ${dates[0]} to ${dates.at(-1)}`;
  return [
    summary(ofSites.file, `${sites.length} sites`, ofSites.reading),
    firstRows(sites),
    ...ofHistory.flatMap(({ file, reading }) => [summary(file, extent, reading), firstRows(observations)]),
  ].join("\n\n");
}

function summary(file: string, content: string, { format, layout, choices, headers, columns }: Reading): string {
  const ways = [format, layout && LAYOUTS[layout], ...Object.entries(choices).map((choice) => choice.join(" "))];
  const used = Object.entries(columns).map(([field, header]) => `${field} from "${header}"`);
  // The other columns of a wide history hold its values.
  const isWide = layout !== undefined && layout !== "rowPerVisit";
  const unused = isWide ? [] : headers.filter((header) => header !== "" && !Object.values(columns).includes(header));
  const more = unused.length > COLUMNS_NAMED ? `, and ${unused.length - COLUMNS_NAMED} more` : "";
  return [
    `${file}: ${content}.`,
    `Read as: ${ways.filter(Boolean).join(", ")}.`,
    `Columns: ${used.join(", ")}.`,
    ...(unused.length > 0 ? [`Not used: "${unused.slice(0, COLUMNS_NAMED).join('", "')}"${more}.`] : []),
  ]
    .map(printable)
    .join("\n");
}

function firstRows(all: readonly object[]): string {
  const rows = all.slice(0, ROWS_SHOWN) as Record<string, unknown>[];
  const textOf = (value: unknown = ""): string => (typeof value === "string" ? value : JSON.stringify(value));
  const fields = [...new Set(rows.flatMap(Object.keys))];
  return table(
    rows,
    fields.map((title) => ({ title, align: "left", cell: (row) => textOf(row[title]) })),
  );
}
