import { quoted } from "../cells/bad-cell.js";
import { looksLikeDate } from "../cells/dates.js";
import { textIn } from "../cells/text.js";
import type { Cell } from "../formats/sheet.js";
import { matchColumns } from "../tables/columns.js";
import type { Table } from "../tables/table.js";
import { VOCABULARY } from "../tables/vocabulary.js";
import { namesReading } from "./readings.js";
import type { SiteFinder } from "./site-finder.js";

/** From this rank on, a name such as "id" or "Nr" may as well count the rows. */
const VAGUE_RANK = 3;

const isNumber = (cell: Cell): boolean => /^\d+([.,]\d+)?$/.test(textIn(cell));

/** By its name, or else as the one column that holds dates. A weight of 45000 is not taken for a day's number. */
export function dateColumn(table: Table): number {
  const byName = table.isNamed("date")
    ? table.candidates("date")
    : table.holding(looksLikeDate, table.candidates("date"));
  const byCells =
    table.isNamed("date") || byName.length > 0 ? [] : table.holding((cell) => !isNumber(cell) && looksLikeDate(cell));
  const column = table.column("date", byName) ?? table.column("date", byCells) ?? table.column("date");
  if (column === undefined) {
    const yearless = table.headers.find((name) =>
      looksLikeDate(name.replace(/^(\d+)([./])(\d+)\.?$/, "$1 $3") + " 2000"),
    );
    if (yearless === undefined) throw table.lacks("date", "the date");
    throw table.interpretation.refusal(
      `the days in the header, such as ${quoted(yearless)}, have no year: write them as YYYY-MM-DD`,
    );
  }
  if (byCells.length > 0) warnOfGuess(table, "dates", column);
  return column;
}

/** By its name, or as the one column among `free` that holds known sites, or as one that the sites' file had too. */
export function siteColumn(table: Table, finder: SiteFinder, free: number[]): number {
  const candidates = siteCandidates(table, finder, free);
  const shared = sharedColumn(table, finder, candidates, free);
  if (shared !== undefined) {
    finder.joinOn(table.headers[shared]);
    table.interpretation.warn(
      `The sites were found by column ${quoted(table.headers[shared])}, which both files have.`,
    );
    return table.use("site", shared);
  }
  const column = table.column("site", candidates);
  if (column === undefined) throw table.lacks("site", "the site");
  if (!table.candidates("site").includes(column)) warnOfGuess(table, "sites", column);
  return column;
}

/** Serial numbers may be other sites' ids by chance, so they win wherever the column is not named as the site's. */
function sharedColumn(table: Table, finder: SiteFinder, candidates: number[], free: number[]): number | undefined {
  const joins = (column: number): boolean => table.holding(finder.joinsOn(table.headers[column]), [column]).length > 0;
  const holdsKnownSites = table.holding((cell) => finder.knows(textIn(cell)), candidates).length > 0;
  if (holdsKnownSites && table.rankOf("site") < VAGUE_RANK && !table.isNamed("site")) return undefined;
  return (holdsKnownSites || table.isNamed("site") ? candidates : [...candidates, ...free]).find(joins);
}

function siteCandidates(table: Table, finder: SiteFinder, free: number[]): number[] {
  const named = table.candidates("site");
  const isKnown = (cell: Cell): boolean => finder.knows(textIn(cell));
  if (table.isNamed("site")) return named;
  if (named.length === 0) return table.holding(isKnown, free);
  const known = table.holding(isKnown, named);
  // Small numbers are the ids of some sites by chance, and names are not.
  const rivals =
    table.rankOf("site") < VAGUE_RANK ? [] : table.holding((cell) => !isNumber(cell) && isKnown(cell), free);
  const [first, ...others] = [...new Set([...known, ...rivals])] as [number?, ...number[]];
  if (first === undefined) return named;
  const disagrees = (other: number): boolean =>
    table.header.sample.some(({ cells }) => finder.tellsApart(cells[first] ?? "", cells[other] ?? ""));
  return [first, ...others.filter(disagrees)];
}

/** Beside a site and a date, a third column can only be the value, whatever it is called. So can the one of numbers. */
export function onlyOtherColumn(table: Table, taken: (number | undefined)[], time: number | undefined): number {
  const others = table.headers.flatMap((name, index) => (name === "" || taken.includes(index) ? [] : index));
  const candidates =
    others.length > 1
      ? likelyValues(
          table,
          others.filter((index) => index !== time),
        )
      : others;
  if (candidates.length !== 1 || table.isNamed("value")) throw table.lacks("value", "the value");
  if (candidates[0] === time) table.forget("time");
  if (!namesReading(table.headers[candidates[0]])) warnOfGuess(table, "values", candidates[0]);
  return table.use("value", candidates[0]);
}

function likelyValues(table: Table, columns: number[]): number[] {
  if (columns.length === 1) return columns;
  const { lat, lon, id, postcode, houseNumber, capacity } = VOCABULARY;
  const ofTheSite = [...matchColumns(table.headers, { lat, lon, id, postcode, houseNumber, capacity }).values()];
  const numbers = table
    .holding((cell) => /^\d[\d.,]* ?%?$/.test(textIn(cell)), columns)
    .filter((column) => !ofTheSite.some(({ indexes }) => indexes.includes(column)));
  const levels = numbers.filter((column) => namesReading(table.headers[column]));
  return levels.length > 0 ? levels : numbers;
}

function warnOfGuess({ interpretation, headers }: Table, what: string, column: number): void {
  interpretation.warn(`The ${what} were read from column ${headers[column] ? quoted(headers[column]) : column + 1}.`);
}
