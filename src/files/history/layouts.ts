import { BadCell } from "../cells/bad-cell.js";
import { Undecided } from "../cells/convention.js";
import { looksLikeDate, timeOfDayIn, type DateReader, type Moment } from "../cells/dates.js";
import { isBlank, yesOrNoIn } from "../cells/text.js";
import type { Row } from "../formats/sheet.js";
import type { Reading } from "../reading.js";
import type { Matches } from "../tables/columns.js";
import type { Table } from "../tables/table.js";
import type { SiteFinder } from "./site-finder.js";

/** One cell of a row that may hold a value, with the site and the day that it is of. */
export interface Slot extends Moment {
  site: number;
  column: number;
  atLeast?: boolean;
  unavailable?: boolean;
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
  if (matches.has("site") && matches.has("date")) return "rowPerVisit";
  if (matches.has("date") && names.some((name) => finder.knows(name))) return "columnPerSite";
  const days = names.filter(looksLikeDate).length;
  return days >= (matches.has("site") ? 1 : 2) ? "columnPerDay" : undefined;
}

export function layoutOf(parts: Parts): Layout {
  const { table, finder } = parts;
  const name = layoutNameOf(table.header.matches, table.headers, finder);
  table.interpretation.reading.layout = name ?? "rowPerVisit";
  if (name === "columnPerDay") return columnPerDay(parts);
  return name === "columnPerSite" ? columnPerSite(parts) : rowPerVisit(parts);
}

function rowPerVisit({ table, finder, dates }: Parts): Layout {
  const [site, date, time, atLeast, unavailable] = (["site", "date", "time", "atLeast", "unavailable"] as const).map(
    (field) => table.column(field),
  );
  const named = table.column("value");
  if (site === undefined) throw table.lacks("site", "the site");
  if (date === undefined) throw table.lacks("date", "the date");
  const column = named ?? onlyOtherColumn(table, [site, date, atLeast, unavailable], time);
  const slotsOf = (row: Row): Slot[] => {
    const index = table.read(row, site, (cell) => finder.indexOf(cell, table.interpretation));
    if (index === undefined) return [];
    const moment = table.read(row, date, (cell) => dates.momentIn(cell));
    const slot: Slot = { site: index, column, date: moment.date, time: moment.time };
    if (time !== undefined && time !== column) slot.time ??= table.read(row, time, timeOfDayIn);
    if (atLeast !== undefined) slot.atLeast = table.read(row, atLeast, yesOrNoIn);
    if (unavailable !== undefined) slot.unavailable = table.read(row, unavailable, yesOrNoIn);
    return [slot];
  };
  return { valueColumns: [column], dateColumn: date, slotsOf };
}

/** Beside a site and a date, a third column can only be the value, whatever it is called. */
function onlyOtherColumn(table: Table, taken: (number | undefined)[], time: number | undefined): number {
  const others = table.headers.flatMap((name, index) => (name === "" || taken.includes(index) ? [] : index));
  const candidates = others.length > 1 ? others.filter((index) => index !== time) : others;
  if (candidates.length !== 1) throw table.lacks("value", "the value");
  if (candidates[0] === time) delete table.interpretation.reading.columns.time;
  table.interpretation.warn(`The values were read from column "${table.headers[candidates[0]]}".`);
  return table.use("value", candidates[0]);
}

function columnPerDay({ table, finder, dates }: Parts): Layout {
  const names = table.header.row.cells;
  const columns = table.headers.flatMap((_, index) => (looksLikeDate(names[index]) ? index : []));
  const others = table.headers.flatMap((_, index) => (columns.includes(index) ? [] : index));
  if (others.length === 0) throw table.lacks("site", "the site");
  const site = table.column("site") ?? table.use("site", others.findLast((index) => index < columns[0]) ?? others[0]);
  const unread = others
    .filter((index) => index !== site && table.headers[index] !== "")
    .map((index) => `"${table.headers[index]}"`);
  if (unread.length > 0)
    table.interpretation.warn(`Left out the columns that are not dates: ${unread.slice(0, 20).join(", ")}.`);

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
  const names = table.header.row.cells;
  const sites = inHeader(table, () =>
    table.headers.flatMap((_, column) => {
      const isOther = column === date || isBlank(names[column]) || /^(total|sum)/i.test(String(names[column]));
      const site =
        isOther && !finder.knows(String(names[column]))
          ? undefined
          : finder.indexOf(names[column], table.interpretation);
      return site === undefined || column === date ? [] : { site, column };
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
