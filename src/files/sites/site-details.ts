import { distributionSchema, type Distribution } from "../../model/distribution.js";
import type { Measure } from "../../model/observation.js";
import { labelsSchema } from "../../model/scalars.js";
import { BadCell, checked } from "../cells/bad-cell.js";
import type { DateReader } from "../cells/dates.js";
import { durationReader, unitStatedBy } from "../cells/durations.js";
import { checkNumber, type NumberReader } from "../cells/numbers.js";
import { jsonIn, labelsIn, textIn, yesOrNoIn } from "../cells/text.js";
import type { Cell, Row } from "../formats/sheet.js";
import type { Field } from "../options.js";
import { spareReader, unlessLeftOut } from "../tables/spare-cells.js";
import type { CellsReader, Readers, Table } from "../tables/table.js";
import { hoursCoverage, hoursReader } from "./hours-columns.js";
import type { Coverage, SiteDetails } from "./imported-site.js";
import { nameReader } from "./name-column.js";
import { ownFieldsReader, recordReaders } from "./record-columns.js";
import { switchCoverage, switchReader, termsReaders } from "./terms-columns.js";

export const GUESS_FIELDS = ["expected", "min", "max"] as const;
/** The fields whose cells are numbers, and so show the file's decimal mark. */
export const NUMBER_FIELDS = ["stopTime", "demand", "serviceTime", ...GUESS_FIELDS] as const;

interface Parts {
  table: Table;
  numbers: NumberReader;
  capacities: NumberReader;
  dates: DateReader;
  measure: Measure;
  unit?: string;
  hasPositions: boolean;
}

/** Prepares to read all that a row says of a site. The columns of its id and position must have been chosen. */
export function detailsReader(parts: Parts): { read: (row: Row) => SiteDetails; coverage: Coverage } {
  const { table, capacities, dates } = parts;
  const name = nameReader(table, parts.hasPositions);
  const words = <Value>(field: Field, valueIn: (cell: Cell) => Value): CellsReader<Value> =>
    table.reader(table.optionalColumn(field, valueIn), valueIn);
  const tags = words("tags", labels);
  const kind = kindReader(parts);
  const readers: Readers<Omit<SiteDetails, "fields">> = {
    name: name.read,
    tags: kind
      ? (row) =>
          withKind(
            tags?.(row),
            unlessLeftOut(() => kind(row)),
          )
      : tags,
    ...figureReaders(parts),
    skills: words("skills", labels),
    required: words("required", yesOrNoIn),
    switchedOff: switchReader(table, dates),
    openingHours: hoursReader(table),
    ...termsReaders(table, capacities, dates, parts.unit),
    ...recordReaders(table),
  };
  const own = ownFieldsReader(table);
  const given = Object.entries(readers).flatMap(([key, read]) => (read ? { key: key as keyof SiteDetails, read } : []));

  const unread: Coverage["unread"] = new Map();
  const read = (row: Row): SiteDetails => {
    const leftOut: (keyof SiteDetails)[] = [];
    const entries = given.map(({ key, read }) => [
      key,
      unlessLeftOut(
        () => read(row),
        () => leftOut.push(key),
      ),
    ]);
    if (leftOut.length > 0) unread.set(row.number, leftOut);
    const details = Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as SiteDetails;
    const { min = 0, expected = min, max = Infinity } = details;
    if (min > expected || expected > max) {
      const [usual, least, most] = GUESS_FIELDS.map((field) => table.interpretation.words.nameOf(field));
      throw new BadCell(`must have ${least} ≤ ${usual} ≤ ${most}`);
    }
    const fields = own.read(row);
    return Object.keys(fields).length > 0 ? { ...details, fields } : details;
  };
  const details = given.map(({ key }) => key);
  return {
    read,
    coverage: {
      details,
      unread,
      ownFields: own.names,
      hours: hoursCoverage(table),
      switch: switchCoverage(table),
      hasStandInNames: name.isStandIn,
      hasStandInNotes: table.rankOf("notes") >= 1,
      addsToContact: table.candidates("contact").length === 0,
      addsToTags: !tags,
    },
  };
}

/** Whether the field's column is named like "expected (min)" or "max duration". */
export function holdsTimes(table: Table, field: Field): boolean {
  const name = table.headers[table.candidates(field).at(0) ?? -1] ?? "";
  return unitStatedBy(name) !== undefined || /duration|time/i.test(name.replace(/estimate/i, ""));
}

type Figures = Pick<SiteDetails, "stopSeconds" | "demand" | "serviceSeconds" | (typeof GUESS_FIELDS)[number]>;

function figureReaders({ table, numbers, measure }: Parts): Readers<Figures> {
  const { interpretation } = table;
  const figures = <Value>(field: Field, readerFor: (header: string) => (cell: Cell) => Value): CellsReader<Value> => {
    const column = table.optionalColumn(field, (cell) => textIn(cell).startsWith("{") || checkNumber(cell));
    return table.reader(column, readerFor(table.headers[column ?? -1] ?? ""));
  };
  const amounts = (): ((cell: Cell) => number) => (cell) => numbers.amountIn(cell);
  const times = (header: string): ((cell: Cell) => number) => durationReader(header, numbers, interpretation);
  const guess = (field: Field): CellsReader<number> => {
    if (measure === "serviceSeconds") return figures(field, times);
    if (!holdsTimes(table, field)) return figures(field, amounts);
    table.leaveOut(table.candidates(field)[0], "it holds times and not amounts");
    return undefined;
  };
  return {
    stopSeconds: figures("stopTime", times),
    demand: figures("demand", () => orDistribution(amounts())),
    serviceSeconds: figures("serviceTime", (header) => orDistribution(times(header))),
    expected: guess("expected"),
    min: guess("min"),
    max: guess("max"),
  };
}

/** "Type" or "Category" is a kind of job only in a list of jobs. */
function kindReader({ table, measure }: Parts): CellsReader<string[]> {
  const listsJobs = measure === "serviceSeconds" || table.candidates("dueBy").length > 0;
  if (table.rankOf("jobKind") >= 1 && !listsJobs) return undefined;
  const kindIn = (cell: Cell): string[] => checked(labelsSchema, [textIn(cell)], cell);
  return spareReader(table, "jobKind", kindIn);
}

function withKind(tags: string[] | undefined, kind: string[] | undefined): string[] | undefined {
  const both = [...new Set([...(kind ?? []), ...(tags ?? [])])];
  return kind && labelsSchema.safeParse(both).success ? both : tags;
}

function labels(cell: Cell): string[] {
  return checked(labelsSchema, labelsIn(cell), cell);
}

function orDistribution(numberIn: (cell: Cell) => number): (cell: Cell) => Distribution {
  return (cell) =>
    textIn(cell).startsWith("{") ? checked(distributionSchema, jsonIn(textIn(cell)), cell) : numberIn(cell);
}
