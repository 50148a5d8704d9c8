import { dateSchema } from "../../model/scalars.js";
import { switchedOffSchema, type SwitchedOff } from "../../model/site-record.js";
import type { Priority, SiteTerms } from "../../model/terms.js";
import { BadCell, checked, faultOf, quoted } from "../cells/bad-cell.js";
import { looksLikeDate, type DateReader } from "../cells/dates.js";
import { checkNumber, type NumberReader } from "../cells/numbers.js";
import { intervalIn, periodStatedBy, priorityIn } from "../cells/terms.js";
import { folded, textIn, yesOrNoIn } from "../cells/text.js";
import type { Cell } from "../formats/sheet.js";
import type { Field } from "../options.js";
import { spareReader, sparing } from "../tables/spare-cells.js";
import type { CellsReader, Readers, Table } from "../tables/table.js";
import type { Coverage } from "./imported-site.js";

/** In place of a date: the site asks for one visit, and the row does not say from when. */
export const FROM_NOW = "now";

const AMOUNT_UNITS = ["kgs?|kilos?|kilogram(me)?s?", "t|tonnes?|tons?", "lbs?|pounds?", "l|lit(re|er|ro)s?", "m3"].map(
  (names) => new RegExp(`(?<![a-z])(${names})(?![a-z])`),
);

const isNumber = (cell: Cell): boolean => /^\d+([.,]\d+)?$/.test(textIn(cell));

/** Prepares to read what a site asks of the weeks ahead. */
export function termsReaders(
  table: Table,
  numbers: NumberReader,
  dates: DateReader,
  unit?: string,
): Readers<SiteTerms> {
  const dateIn = (cell: Cell): string => checked(dateSchema, dates.momentIn(cell).date, cell);
  dates.noteSample(sampleFor(table, "dueBy"));
  const onceIn = (cell: Cell): string | undefined => (yesOrNoIn(cell) ? FROM_NOW : undefined);
  return {
    capacity: capacityReader(table, numbers, unit),
    visitEveryDays: intervalReader(table),
    dueBy: spareReader(table, "dueBy", dateIn, checkDate),
    priority: priorityReader(table),
    visitOnceFrom: spareReader(
      table,
      "visitOnce",
      (cell) => (looksLikeDate(cell) ? dateIn(cell) : onceIn(cell)),
      (cell) => looksLikeDate(cell) || onceIn(cell),
    ),
  };
}

/** Prepares to read whether a site is switched off: for good, or between two dates. */
export function switchReader(table: Table, dates: DateReader): CellsReader<SwitchedOff> {
  const [isOff, isOn] = (["switchedOff", "active"] as const).map((field) => spareReader(table, field, yesOrNoIn));
  const [from, to] = (["offFrom", "offTo"] as const).map((field) =>
    spareReader(table, field, (cell) => dates.momentIn(cell).date, checkDate),
  );
  if (!isOff && !isOn && !from && !to) return undefined;
  return (row) => {
    const pause = { from: from?.(row), to: to?.(row) };
    if (pause.from ?? pause.to) {
      const written = `${pause.from} to ${pause.to}`;
      return sparing(table, pause.to ? "offTo" : "offFrom", row, () => checked(switchedOffSchema, pause, written));
    }
    return isOff?.(row) === true || isOn?.(row) === false ? true : undefined;
  };
}

/** Which columns `switchReader` chose. */
export function switchCoverage({ interpretation }: Table): Coverage["switch"] {
  const { columns } = interpretation.reading;
  return { flag: "switchedOff" in columns || "active" in columns, from: "offFrom" in columns, to: "offTo" in columns };
}

/** A bin's size is often given in litres where its contents are weighed, and is then no limit on them. */
function capacityReader(table: Table, numbers: NumberReader, unit = ""): CellsReader<number> {
  const header = table.headers[table.candidates("capacity").at(0) ?? -1] ?? "";
  const check = (cell: Cell): void => {
    checkNumber(cell);
    const [own, depots] = [`${header} ${cell}`, unit].map((text) =>
      AMOUNT_UNITS.findIndex((name) => name.test(folded(text))),
    );
    if (own >= 0 && depots >= 0 && own !== depots)
      throw new BadCell(`it is not in ${unit}, as the depot's amounts are`);
  };
  const capacityIn = (cell: Cell): number | undefined => {
    if (!table.isNamed("capacity")) check(cell);
    // Lists of stations give those that are out of service a capacity of 0.
    return numbers.amountIn(cell) || undefined;
  };
  return spareReader(table, "capacity", capacityIn, check);
}

function intervalReader(table: Table): CellsReader<number> {
  const header = table.headers[table.candidates("visitEveryDays").at(0) ?? -1] ?? "";
  const read = spareReader(table, "visitEveryDays", (cell) => intervalIn(cell, header));
  if (read && periodStatedBy(header) === undefined && sampleFor(table, "visitEveryDays").some(isNumber)) {
    table.interpretation.warn(`The numbers in column ${quoted(header)} were read as the days between two visits.`);
  }
  return read;
}

/** Other planners count priority upwards from 0 to 10 or 100, which must not be read as ranks. */
function priorityReader(table: Table): CellsReader<Priority> {
  const sample = sampleFor(table, "priority");
  const score = sample.find((cell) => isNumber(cell) && faultOf(() => priorityIn(cell)));
  const read = spareReader(table, "priority", priorityIn, (cell) => priorityIn(score ?? cell));
  if (read && sample.some(isNumber)) {
    const name = quoted(table.interpretation.reading.columns.priority);
    table.interpretation.warn(`In column ${name}, 1 was read as urgent, 2 as high, 3 as normal, and 4 and 5 as low.`);
  }
  return read;
}

function sampleFor(table: Table, field: Field): Cell[] {
  return table.sampleOf(table.candidates(field).at(0) ?? -1);
}

function checkDate(cell: Cell): void {
  if (!looksLikeDate(cell)) throw new BadCell(`${quoted(cell)} is not a date`);
}
