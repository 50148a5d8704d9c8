import { distributionSchema, type Distribution } from "../../model/distribution.js";
import type { Measure } from "../../model/observation.js";
import { labelsSchema, nameSchema } from "../../model/scalars.js";
import { BadCell, checked, quoted } from "../cells/bad-cell.js";
import { durationReader, unitStatedBy } from "../cells/durations.js";
import type { NumberReader } from "../cells/numbers.js";
import { hasNoValue, isBlank, jsonIn, labelsIn, textIn, yesOrNoIn } from "../cells/text.js";
import type { Cell, Row } from "../formats/sheet.js";
import type { Field } from "../options.js";
import type { Table } from "../tables/table.js";
import { hoursReader } from "./hours-columns.js";
import type { SiteDetails } from "./imported-site.js";
import { isPlainlyPoint } from "./position-columns.js";

export const GUESS_FIELDS = ["expected", "min", "max"] as const;
/** The fields whose cells are numbers, and so show the file's decimal mark. */
export const NUMBER_FIELDS = ["stopTime", "demand", "serviceTime", ...GUESS_FIELDS] as const;

/** Prepares to read all that a row says of a site, apart from its id and position. */
export function detailsReader(table: Table, numbers: NumberReader, measure: Measure): (row: Row) => SiteDetails {
  const { interpretation } = table;
  const readerOf =
    <Value>(column: number | undefined, valueIn: (cell: Cell) => Value, isEmpty = hasNoValue) =>
    (row: Row): Value | undefined =>
      column === undefined || isEmpty(row.cells[column] ?? "") ? undefined : table.read(row, column, valueIn);
  const words = <Value>(field: Field, valueIn: (cell: Cell) => Value): ((row: Row) => Value | undefined) =>
    readerOf(table.optionalColumn(field, valueIn), valueIn);
  const figures = <Value>(
    field: Field,
    readerFor: (header: string) => (cell: Cell) => Value,
  ): ((row: Row) => Value | undefined) => {
    const column = table.optionalColumn(field, startsWithDigit);
    return readerOf(column, readerFor(table.headers[column ?? -1] ?? ""));
  };
  const amounts = (): ((cell: Cell) => number) => (cell) => numbers.amountIn(cell);
  const times = (header: string): ((cell: Cell) => number) => durationReader(header, numbers, interpretation);
  const guess = (field: Field): ((row: Row) => number | undefined) => {
    if (measure === "serviceSeconds") return figures(field, times);
    if (!holdsTimes(table, field)) return figures(field, amounts);
    interpretation.warn(`The column for "${field}" holds times and not amounts, and was left out.`);
    return () => undefined;
  };
  const labels = (cell: Cell): string[] => checked(labelsSchema, labelsIn(cell), cell);
  const readers: { [Key in keyof SiteDetails]-?: (row: Row) => SiteDetails[Key] } = {
    name: readerOf(nameColumn(table), (cell) => checked(nameSchema, textIn(cell), cell), isBlank),
    tags: words("tags", labels),
    stopSeconds: figures("stopTime", times),
    demand: figures("demand", () => orDistribution(amounts())),
    serviceSeconds: figures("serviceTime", (header) => orDistribution(times(header))),
    expected: guess("expected"),
    min: guess("min"),
    max: guess("max"),
    skills: words("skills", labels),
    required: words("required", yesOrNoIn),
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
export function holdsTimes(table: Table, field: Field): boolean {
  const name = table.headers[table.candidates(field).at(0) ?? -1] ?? "";
  return unitStatedBy(name) !== undefined || /duration|time/i.test(name.replace(/estimate/i, ""));
}

function orDistribution(numberIn: (cell: Cell) => number): (cell: Cell) => Distribution {
  return (cell) =>
    textIn(cell).startsWith("{") ? checked(distributionSchema, jsonIn(textIn(cell)), cell) : numberIn(cell);
}

function startsWithDigit(cell: Cell): void {
  if (!/^[\d.,{]/.test(textIn(cell))) throw new BadCell(`${quoted(cell)} is not a number`);
}

/** A column called "Location" or "Point" may hold the position, and is then no name. */
function nameColumn(table: Table): number | undefined {
  const positions = table.isNamed("name") ? [] : table.holding(isPlainlyPoint, table.candidates("name"));
  return table.column(
    "name",
    table
      .candidates("name")
      .filter((column) => !positions.includes(column))
      .slice(0, 1),
  );
}
