import { BadCell, faultOf } from "../cells/bad-cell.js";
import { Undecided } from "../cells/convention.js";
import { looksLikeDate, timeOfDayIn, type DateReader, type Moment } from "../cells/dates.js";
import { folded, textIn, yesOrNoIn } from "../cells/text.js";
import type { Row } from "../formats/sheet.js";
import type { Field } from "../options.js";
import type { Reading } from "../reading.js";
import type { Matches } from "../tables/columns.js";
import { sparing, unlessLeftOut } from "../tables/spare-cells.js";
import type { Table } from "../tables/table.js";
import { TOTAL_LABEL } from "../tables/vocabulary.js";
import type { SiteFinder } from "./site-finder.js";
import { dateColumn, onlyOtherColumn, siteColumn } from "./visit-columns.js";

/** One cell of a row that may hold a value, with the site and the day that it is of. */
export interface Slot extends Moment {
  site: number;
  column: number;
  atLeast?: boolean;
  unavailable?: boolean;
  /** Left out: as the file's other values. */
  isReading?: boolean;
}

/** Where a history keeps its values. */
export interface Layout {
  valueColumns: number[];
  dateColumn?: number;
  slotsOf(row: Row): Slot[];
}

interface Parts {
  table: Table;
  finder: SiteFinder;
  dates: DateReader;
}

/** Undefined: a row with these names is not the header of a history. */
export function layoutNameOf(matches: Matches, names: string[], finder: SiteFinder): Reading["layout"] {
  const [site, date] = [matches.get("site"), matches.get("date")];
  const sites = names.filter((name) => finder.knows(name)).length;
  // "Bin A" and "Bin B" are sites, although either alone would pass for the column that names them.
  const isSiteColumn = site !== undefined && (site.rank < 1 || sites < 2);
  if (date && isSiteColumn) return "rowPerVisit";
  if (date && sites > 0) return "columnPerSite";
  // A title such as "From, 2025-03-01, To, 2025-03-31" holds dates too.
  const days = names.filter(looksLikeDate).length;
  return days > (site ? 0 : names.filter(Boolean).length / 2) ? "columnPerDay" : undefined;
}

export function layoutOf(parts: Parts): Layout {
  const { table, finder } = parts;
  const name = layoutNameOf(table.header.matches, table.headers, finder);
  table.interpretation.reading.layout = name ?? "rowPerVisit";
  if (name === "columnPerDay") return columnPerDay(parts);
  return name === "columnPerSite" ? columnPerSite(parts) : rowPerVisit(parts);
}

function rowPerVisit({ table, finder, dates }: Parts): Layout {
  const date = dateColumn(table);
  const [time, named] = [table.column("time"), table.column("value")];
  const [atLeast, unavailable] = [
    table.optionalColumn("atLeast", yesOrNoIn),
    table.optionalColumn("unavailable", yesOrNoIn),
  ];
  // With no other column for the value, "Reading" holds it.
  const reading = named === undefined ? undefined : flagColumn(table, "reading");
  const emptied = flagColumn(table, "emptied");
  const flags = [atLeast, unavailable, reading, emptied];
  const free = [...table.headers.keys()].filter((index) => ![date, time, named, ...flags].includes(index));
  const site = siteColumn(table, finder, free);
  const column = named ?? onlyOtherColumn(table, [site, date, ...flags], time);
  dates.noteSample(table.sampleOf(date));
  const says = (row: Row, field: Field, flag: number, answer: boolean): boolean | undefined =>
    unlessLeftOut(() => sparing(table, field, row, () => table.read(row, flag, yesOrNoIn) === answer));
  const slotsOf = (row: Row): Slot[] => {
    const index = table.read(row, site, (cell) => finder.indexOf(cell, table.interpretation));
    if (index === undefined) return [];
    const moment = table.read(row, date, (cell) => dates.momentIn(cell));
    const slot: Slot = { site: index, column, date: moment.date, time: moment.time };
    if (time !== undefined && time !== column) slot.time ??= table.read(row, time, timeOfDayIn);
    if (atLeast !== undefined) slot.atLeast = table.read(row, atLeast, yesOrNoIn);
    if (unavailable !== undefined) slot.unavailable = table.read(row, unavailable, yesOrNoIn);
    if (reading !== undefined) slot.isReading = says(row, "reading", reading, true);
    else if (emptied !== undefined) slot.isReading = says(row, "emptied", emptied, false);
    return [slot];
  };
  return { valueColumns: [column], dateColumn: date, slotsOf };
}

/** Under such a name may as well stand a level, a sensor's number or a time. */
function flagColumn(table: Table, field: "reading" | "emptied"): number | undefined {
  const holdsFlags = (column: number): boolean =>
    table.isNamed(field) || table.sampleOf(column).every((cell) => !faultOf(() => yesOrNoIn(cell)));
  return table.column(field, table.candidates(field).filter(holdsFlags).slice(0, 1));
}

function columnPerDay({ table, finder, dates }: Parts): Layout {
  const names = table.header.row.cells;
  const columns = table.headers.flatMap((_, index) => (looksLikeDate(names[index]) ? index : []));
  const others = table.headers.flatMap((_, index) => (columns.includes(index) ? [] : index));
  if (others.length === 0) throw table.lacks("site", "the site");
  const isFound =
    table.rankOf("site") < Infinity || table.holding((cell) => finder.knows(String(cell)), others).length === 1;
  const site = isFound
    ? siteColumn(table, finder, others)
    : table.use("site", others.findLast((index) => index < columns[0]) ?? others[0]);
  const unread = others
    .filter((index) => index !== site && table.headers[index] !== "")
    .map((index) => `"${table.headers[index]}"`);
  for (const column of others) table.markWarnedOf(column);
  if (unread.length > 0)
    table.interpretation.warn(`Left out the columns that are not dates: ${unread.slice(0, 20).join(", ")}.`);

  dates.noteSample(columns.map((column) => names[column]));
  for (const column of columns) dates.convention.witness(names[column]);
  const days = inHeader(table, () => columns.map((column) => ({ column, ...dates.momentIn(names[column]) })));
  const slotsOf = (row: Row): Slot[] => {
    const index = table.read(row, site, (cell) => finder.indexOf(cell, table.interpretation));
    return index === undefined ? [] : days.map(({ column, date, time }) => ({ site: index, column, date, time }));
  };
  return { valueColumns: columns, slotsOf };
}

function columnPerSite({ table, finder, dates }: Parts): Layout {
  const date = table.column("date") ?? 0;
  dates.noteSample(table.sampleOf(date));
  const sites = inHeader(table, () =>
    table.header.row.cells.slice(0, table.headers.length).flatMap((cell, column) => {
      const name = textIn(cell);
      if (column === date || name === "") return [];
      if (TOTAL_LABEL.test(folded(name)) && !finder.knows(name)) {
        table.interpretation.warn(`Column "${name}" was left out as a column of totals.`);
        table.markWarnedOf(column);
        return [];
      }
      const site = finder.indexOf(name, table.interpretation);
      return site === undefined ? [] : { site, column };
    }),
  );
  const slotsOf = (row: Row): Slot[] => {
    const moment = table.read(row, date, (cell) => dates.momentIn(cell));
    return sites.map(({ site, column }) => ({ site, column, date: moment.date, time: moment.time }));
  };
  return { valueColumns: sites.map(({ column }) => column), dateColumn: date, slotsOf };
}

/** Reads what the header itself holds. All the evidence on its dates is in that one row. */
function inHeader<Value>(table: Table, read: () => Value): Value {
  const row = table.header.row.number || undefined;
  try {
    return read();
  } catch (error) {
    if (error instanceof BadCell) throw table.interpretation.refusal({ row, message: error.message });
    if (!(error instanceof Undecided)) throw error;
    error.convention.settle(error.cell, table.header.row.number);
    return inHeader(table, read);
  }
}
