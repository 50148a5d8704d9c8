import { idSchema } from "../../model/scalars.js";
import { BadCell, checked, quoted } from "../cells/bad-cell.js";
import { textIn } from "../cells/text.js";
import type { Cell, Row } from "../formats/sheet.js";
import { NO_COLUMN } from "../options.js";
import type { Table } from "../tables/table.js";
import { looksMade } from "./site-ids.js";
import { repeatedSiteColumn, tellsPlaces } from "./visit-log.js";

/** From this rank on, a name such as "Nr" or "Code" may as well head house numbers or districts. */
const VAGUE_RANK = 2;
/** From this rank on, a name such as "Serial" gives way to the ids that were made for a depot's sites. */
const LAST_RESORT_RANK = 3;
/** Such a column holds the ids if this share of its sites differ. The few that do not are then mistakes. */
const DISTINCT_SHARE = 0.75;

type Known = ReadonlyMap<string, unknown>;

export interface IdReader {
  read(row: Row): string;
  /** Takes the id for this row, unless an earlier one has. */
  claim(id: string, row: Row): void;
}

/** Prepares to read each row's id. Undefined: the file has none. With a `dateColumn`, a site may have many rows. */
export function idReader(table: Table, known: Known, dateColumn: number | undefined): IdReader | undefined {
  const column = table.isNamed("id") ? table.column("id") : guessedColumn(table, known, dateColumn);
  if (column === undefined) return undefined;
  const rowOf = new Map<string, number>();
  const orElse = `or ${table.interpretation.words.askColumn("id", NO_COLUMN)} to have ids made`;
  const idIn = (cell: Cell): string => {
    if (textIn(cell) === "") throw new BadCell(`is empty: give the site an id, ${orElse}`);
    return checked(idSchema, textIn(cell), cell);
  };
  return {
    read: (row) => table.read(row, column, idIn),
    claim: (id, row) =>
      table.read(row, column, () => {
        const first = rowOf.get(id);
        if (first !== undefined)
          throw new BadCell(`${quoted(id)} is also the id in row ${first}: give each site its own, ${orElse}`);
        rowOf.set(id, row.number);
      }),
  };
}

function guessedColumn(table: Table, known: Known, dateColumn: number | undefined): number | undefined {
  const { headers, header, interpretation } = table;
  const distinctIn = (column: number): number => new Set(table.sampleOf(column).map(textIn)).size;
  const holdsKnown = (column: number): boolean => table.sampleOf(column).some((cell) => known.has(textIn(cell)));
  const isDistinct = (column: number, share: number): boolean =>
    distinctIn(column) >= share * header.sample.length || (dateColumn !== undefined && tellsPlaces(table, column));

  // Beside a column for the site, an id that never repeats counts the visits.
  const countsRows = (column: number): boolean => distinctIn(column) === header.sample.length && !holdsKnown(column);
  const site = dateColumn === undefined ? undefined : repeatedSiteColumn(table, dateColumn);
  if (site !== undefined && table.rankOf("id") < Infinity && table.candidates("id").every(countsRows)) {
    return table.use("id", site);
  }

  const rank = table.rankOf("id");
  const fits = (column: number): boolean => {
    if (rank < VAGUE_RANK) return distinctIn(column) > 0;
    if (rank < LAST_RESORT_RANK || holdsKnown(column)) return isDistinct(column, DISTINCT_SHARE);
    return isDistinct(column, 1) && ![...known.keys()].some(looksMade);
  };
  const fitting = table.candidates("id").filter(fits);
  const [best, other] = fitting.sort((a, b) => distinctIn(b) - distinctIn(a)) as (number | undefined)[];
  if (best === undefined) return undefined;
  // Map software adds several, as FID and OBJECTID.
  if (other !== undefined) {
    const fix = interpretation.words.askColumn(
      "id",
      headers[other] === headers[best] ? String(other + 1) : headers[other],
    );
    interpretation.warn(`The ids were read from column ${quoted(headers[best])}. For the other, ${fix}.`);
  }
  return table.use("id", best);
}
