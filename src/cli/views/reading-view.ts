import type { Reading } from "../../files/reading.js";
import type { Files } from "../read-files.js";
import { printable, table } from "./table.js";

const ROWS_SHOWN = 5;
const LAYOUTS = {
  rowPerVisit: "a row per visit",
  columnPerDay: "a column per day",
  columnPerSite: "a column per site",
};

/** What was understood of each file, with its first rows as they were read. */
export function readingView({ readings: [ofSites, ...ofHistory], sites, observations }: Files): string {
  const dates = [...new Set(observations.map(({ date }) => date))].sort();
  const visited = new Set(observations.map(({ siteId }) => siteId)).size;
  const extent = `${observations.length} observations at ${visited} sites, from ${dates[0]} to ${dates.at(-1)}`;
  return [
    summary(ofSites.file, `${sites.length} sites`, ofSites.reading),
    firstRows(sites),
    ...ofHistory.flatMap(({ file, reading }) => [summary(file, extent, reading), firstRows(observations)]),
  ].join("\n\n");
}

function summary(file: string, content: string, { format, layout, choices, unused, columns }: Reading): string {
  const ways = [format, layout && LAYOUTS[layout], ...Object.entries(choices).map((choice) => choice.join(" "))];
  const used = Object.entries(columns).map(([field, header]) => `${field} from "${header}"`);
  return [
    `${file}: ${content}.`,
    `Read as: ${ways.filter(Boolean).join(", ")}.`,
    `Columns: ${used.join(", ")}.`,
    ...(unused.length > 0 ? [`Not used: "${unused.join('", "')}".`] : []),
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
