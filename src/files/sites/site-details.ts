import type { z } from "zod";
import { distributionSchema, type Distribution } from "../../model/distribution.js";
import type { Measure } from "../../model/observation.js";
import { WEEKDAYS, type OpeningHours } from "../../model/opening-hours.js";
import { labelsSchema, nameSchema } from "../../model/scalars.js";
import { BadCell, quoted } from "../cells/bad-cell.js";
import { durationReader, unitStatedBy } from "../cells/durations.js";
import type { NumberReader } from "../cells/numbers.js";
import { dayIn, stretchBetween, weekIn } from "../cells/opening-hours.js";
import { hasNoValue, isBlank, jsonIn, labelsIn, textIn, yesOrNoIn } from "../cells/text.js";
import type { Cell, Row } from "../formats/sheet.js";
import type { Field } from "../options.js";
import type { Table } from "../tables/table.js";
import type { SiteDetails } from "./imported-site.js";

export const GUESS_FIELDS = ["expected", "min", "max"] as const;
/** The fields whose cells are numbers, and so show the file's decimal mark. */
export const NUMBER_FIELDS = ["stopTime", "demand", "serviceTime", ...GUESS_FIELDS] as const;

/** Prepares to read all that a row says of a site, apart from its id and position. */
export function detailsReader(table: Table, numbers: NumberReader, measure: Measure): (row: Row) => SiteDetails {
  const { interpretation } = table;
  const optional = <Value>(
    field: Field,
    valueIn: (cell: Cell) => Value,
    isEmpty = hasNoValue,
  ): ((row: Row) => Value | undefined) => {
    const column = table.column(field, field === "name" ? "first" : "ask");
    return (row) =>
      column === undefined || isEmpty(row.cells[column] ?? "") ? undefined : table.read(row, column, valueIn);
  };
  const amountIn = (cell: Cell): number => numbers.amountIn(cell);
  const secondsIn = (field: Field): ((cell: Cell) => number) =>
    durationReader(table.headers[table.column(field) ?? -1] ?? "", numbers, interpretation);
  const guess = (field: Field): ((row: Row) => number | undefined) => {
    if (measure === "serviceSeconds") return optional(field, secondsIn(field));
    if (!holdsTimes(table, field)) return optional(field, amountIn);
    interpretation.warn(`The column for "${field}" holds times and not amounts, and was left out.`);
    return () => undefined;
  };
  const labels = (cell: Cell): string[] => checked(labelsSchema, labelsIn(cell), cell);
  const readers: { [Key in keyof SiteDetails]-?: (row: Row) => SiteDetails[Key] } = {
    name: optional("name", (cell) => checked(nameSchema, textIn(cell), cell), isBlank),
    tags: optional("tags", labels),
    stopSeconds: optional("stopTime", secondsIn("stopTime")),
    demand: optional("demand", orDistribution(amountIn)),
    serviceSeconds: optional("serviceTime", orDistribution(secondsIn("serviceTime"))),
    expected: guess("expected"),
    min: guess("min"),
    max: guess("max"),
    skills: optional("skills", labels),
    required: optional("required", yesOrNoIn),
    openingHours: hoursReader(table),
  };
  return (row) => {
    const entries = Object.entries(readers).map(([key, read]) => [key, read(row)]);
    const details = Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as SiteDetails;
    const { min = 0, expected = min, max = Infinity } = details;
    if (min > expected || expected > max) throw new BadCell("must have min ≤ expected ≤ max");
    return details;
  };
}

/** Whether the field's column is named like "expected (min)" or "max duration". */
export function holdsTimes({ header, headers }: Table, field: Field): boolean {
  const name = headers[header.matches.get(field)?.indexes[0] ?? -1] ?? "";
  return unitStatedBy(name) !== undefined || /duration|time/i.test(name.replace(/estimate/i, ""));
}

export function checked<Value>(schema: z.ZodType<Value>, value: unknown, cell: Cell): Value {
  const result = schema.safeParse(value);
  if (!result.success) throw new BadCell(`${quoted(cell)} will not do: ${result.error.issues[0].message}`);
  return result.data;
}

function orDistribution(numberIn: (cell: Cell) => number): (cell: Cell) => Distribution {
  return (cell) =>
    textIn(cell).startsWith("{") ? checked(distributionSchema, jsonIn(textIn(cell)), cell) : numberIn(cell);
}

/** From one column, or from a column for each weekday, or from "opens" and "closes". All empty: always open. */
function hoursReader(table: Table): (row: Row) => OpeningHours | undefined {
  const isEmpty = (row: Row, column: number): boolean => hasNoValue(row.cells[column] ?? "");
  const whole = table.column("openingHours");
  if (whole !== undefined) return (row) => (isEmpty(row, whole) ? undefined : table.read(row, whole, weekIn));

  const isNamed = (field: Field): boolean => table.header.matches.get(field)?.rank === -1;
  const found = WEEKDAYS.filter((day) => table.header.matches.has(day));
  // One column called "Mo" or "Sa" is as likely something else.
  const days =
    found.length > 2 || found.some(isNamed) ? found.map((day) => ({ day, column: table.column(day) ?? 0 })) : [];
  if (days.length > 0) {
    return (row) => {
      if (days.every(({ column }) => isEmpty(row, column))) return undefined;
      const week = days.map(({ day, column }) => [day, table.read(row, column, dayIn)] as const);
      return Object.fromEntries(week.filter(([, hours]) => hours.length > 0));
    };
  }

  const [opens, closes] = [table.column("opens"), table.column("closes")];
  return (row) => {
    const [from, to] = [opens, closes].map((column) =>
      column === undefined || isEmpty(row, column) ? undefined : row.cells[column],
    );
    if (from === undefined && to === undefined) return undefined;
    const hours = table.read(row, opens ?? closes ?? 0, () => stretchBetween(from ?? "00:00", to ?? "24:00"));
    return Object.fromEntries(WEEKDAYS.map((day) => [day, hours]));
  };
}
