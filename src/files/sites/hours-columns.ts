import { WEEKDAYS, type OpeningHours } from "../../model/opening-hours.js";
import { BadCell, faultOf, quoted } from "../cells/bad-cell.js";
import { weekdaysByLanguage } from "../cells/calendar-words.js";
import { clockIn, dayIn, stretchBetween, weekIn, weekOnDays, type Stretch } from "../cells/opening-hours.js";
import { hasNoValue, textIn, wordsIn } from "../cells/text.js";
import type { Cell, Row } from "../formats/sheet.js";
import { sparing, unlessLeftOut } from "../tables/spare-cells.js";
import type { CellsReader, Table } from "../tables/table.js";
import type { Coverage } from "./imported-site.js";

type HoursReader = CellsReader<OpeningHours>;

/** What may stand beside a weekday in a column's name, as in "Monday hours" or "mon_close". */
const BESIDE_THE_DAY =
  /^(hours?|times?|opening|closing|opens?|closes?|from|to|until|start|end|feira|oe?ffnungszeit(en)?|von|bis|horaires?|ouverture|fermeture|horario|orari[o]?|apertura|cierre|chiusura|openingstijden|van|tot)$/;
/** From this rank on, a name such as "From" or "End" may head anything, and its cells must look like times of day. */
const VAGUE_RANK = 2;
const CLOSING = /^(clos|to$|until|end|bis|fermeture|cierre|chiusura|tot)/;

/** From one column, or from columns for each weekday, or from "opens" and "closes". All empty: always open. */
export function hoursReader(table: Table): HoursReader {
  // "Open" beside "Close" is a time of day, and not a week.
  const isOpeningTime =
    table.rankOf("openingHours") >= 1 && table.rankOf("opens") === Infinity && table.rankOf("closes") < Infinity;
  const opensAmong = table.candidates(isOpeningTime ? "openingHours" : "opens");
  const whole = isOpeningTime ? undefined : table.optionalColumn("openingHours", weekIn);
  return table.reader(whole, weekIn) ?? weekdaysReader(table) ?? everyDayReader(table, opensAmong);
}

/** Which part of the week the columns that `hoursReader` chose speak of. */
export function hoursCoverage({ interpretation }: Table): Coverage["hours"] {
  const { columns } = interpretation.reading;
  const days = WEEKDAYS.filter((day) => day in columns);
  if (days.length > 0) return { days };
  if ("opens" in columns === "closes" in columns) return undefined;
  return { end: "opens" in columns ? "from" : "to" };
}

function everyDayReader(table: Table, opensAmong: number[]): HoursReader {
  const isVague = (field: "opens" | "closes"): boolean =>
    table.rankOf(field) >= VAGUE_RANK && table.rankOf(field) < Infinity;
  // "Start time" alone may be an appointment, or the day that a contract began.
  if ((isVague("opens") || isVague("closes")) && (opensAmong.length === 0 || table.rankOf("closes") === Infinity))
    return undefined;
  const columnFor = (field: "opens" | "closes", among: number[]): number | undefined =>
    isVague(field)
      ? table.firstColumn(field, plainClockIn)
      : table.optionalColumn(field, clockIn, table.rankOf(field) >= 1 ? among.slice(0, 1) : among);
  const [opens, closes] = [columnFor("opens", opensAmong), columnFor("closes", table.candidates("closes"))];
  if (opens === undefined && closes === undefined) return undefined;
  const days = table.firstColumn("days", (cell) => weekOnDays(cell, []));
  const vague = (["opens", "closes"] as const).find(
    (field) => isVague(field) && field in table.interpretation.reading.columns,
  );
  return (row) => {
    const read = (): Stretch[] | undefined => stretchIn(table, row, opens, closes);
    const hours = vague ? sparing(table, vague, row, read) : read();
    if (hours === undefined) return undefined;
    const onDays = table.reader(days, (cell) => weekOnDays(cell, hours));
    const week = unlessLeftOut(() => sparing(table, "days", row, () => onDays?.(row)));
    return week ?? Object.fromEntries(WEEKDAYS.map((day) => [day, hours]));
  };
}

function plainClockIn(cell: Cell): string {
  if (/^[\d.]+$/.test(textIn(cell))) throw new BadCell(`${quoted(cell)} is not a time of day such as 08:00`);
  return clockIn(cell);
}

/** A day has one column of hours, or one for opening and one for closing. */
function weekdaysReader(table: Table): HoursReader {
  const found = weekdayColumns(table);
  const isNamed = WEEKDAYS.some((day) => table.rankOf(day) < 0);
  const days = WEEKDAYS.flatMap((day, index) => {
    const columns = table.isNamed(day) ? table.candidates(day) : found[index];
    return columns.length === 0 ? [] : { day, columns };
  });
  // One column called "Mo" or "Sa" is as likely something else.
  if (days.length < 3 && !isNamed) return undefined;
  const isHours = (cell: Cell, columns: number[]): boolean =>
    !faultOf(() => (columns.length === 1 ? dayIn : clockIn)(cell));
  const holdsHours = ({ columns }: { columns: number[] }): boolean =>
    table.sampleOf(columns[0]).some((cell) => isHours(cell, columns));
  if (!isNamed && !days.some(holdsHours) && days.some(({ columns }) => table.sampleOf(columns[0]).length > 0)) {
    const name = quoted(table.headers[days[0].columns[0]]);
    table.interpretation.warn(`The weekdays' columns, such as ${name}, hold no opening hours, and were left out.`);
    for (const column of days.flatMap(({ columns }) => columns)) table.markWarnedOf(column);
    return undefined;
  }

  const readers = days.map(({ day, columns }) => {
    const isClosing = (column: number): boolean => wordsIn(table.headers[column]).some((word) => CLOSING.test(word));
    const closes = table.isNamed(day) ? [] : columns.filter(isClosing);
    const others = columns.filter((column) => !closes.includes(column));
    const first = table.column(day, closes.length > 1 ? closes : others);
    if (closes.length > 0) table.markUsed(closes[0]);
    const hoursOf = (row: Row): Stretch[] | undefined => {
      if (closes.length > 0 || first === undefined) return stretchIn(table, row, first, closes[0]);
      return valueAt(row, first) === undefined ? undefined : table.read(row, first, dayIn);
    };
    return { day, hoursOf };
  });
  return (row) => {
    const week = readers.map(({ day, hoursOf }) => [day, hoursOf(row)] as const);
    if (week.every(([, hours]) => hours === undefined)) return undefined;
    return Object.fromEntries(week.filter(([, hours]) => hours?.length));
  };
}

/** For each day from Monday, the columns named after it, in the language that accounts for the most columns. */
function weekdayColumns({ headers }: Table): number[][] {
  const words = headers.map((header) =>
    wordsIn(header)
      .filter((word) => !BESIDE_THE_DAY.test(word))
      .join(" "),
  );
  const weeks = weekdaysByLanguage().map((weekdays) =>
    WEEKDAYS.map((_, day) => words.flatMap((word, column) => (weekdays.get(word) === day + 1 ? column : []))),
  );
  return weeks.reduce((best, week) => (week.flat().length > best.flat().length ? week : best));
}

function stretchIn(table: Table, row: Row, opens?: number, closes?: number): Stretch[] | undefined {
  const [from, to] = [valueAt(row, opens), valueAt(row, closes)];
  if (from === undefined && to === undefined) return undefined;
  return table.read(row, opens ?? closes ?? 0, () => stretchBetween(from ?? "00:00", to ?? "24:00"));
}

function valueAt({ cells }: Row, column: number | undefined): Cell | undefined {
  return column === undefined || hasNoValue(cells[column] ?? "") ? undefined : cells[column];
}
