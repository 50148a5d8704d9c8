import { BadCell, faultOf, quoted } from "../cells/bad-cell.js";
import { folded, hasNoValue, isBlank, textIn } from "../cells/text.js";
import type { Cell, Row, Sheet } from "../formats/sheet.js";
import type { Interpretation } from "../interpretation.js";
import { NO_COLUMN, type Field } from "../options.js";
import type { Matches } from "./columns.js";

/** A sheet's header, and how its columns were matched. */
export interface Header {
  sheet: Sheet;
  row: Row;
  /** The columns' names, each with its unit if a row of units follows. */
  names: string[];
  /** The number of the last row that is not data. */
  lastRow: number;
  matches: Matches;
  /** The first rows of data. */
  sample: Row[];
}

/** Reads one field of a row, if the row gives it. Undefined: the file has no column for it. */
export type CellsReader<Value> = ((row: Row) => Value | undefined) | undefined;

export type Readers<Fields> = { [Key in keyof Required<Fields>]: CellsReader<Fields[Key]> };

/** The data under a header. */
export class Table {
  readonly headers: string[];
  /** Columns that were found by their name alone, and that the file can do without. */
  private readonly dispensable = new Map<number, Field>();
  private readonly used = new Set<number>();
  private readonly warnedOf = new Set<number>();

  constructor(
    readonly header: Header,
    readonly interpretation: Interpretation,
  ) {
    this.headers = header.names;
  }

  /** The column that a field is read from, if the file has one. Asking for it records it in the reading. */
  column(field: Field, indexes = this.candidates(field)): number | undefined {
    const { interpretation, headers } = this;
    if (indexes.length === 0) return undefined;
    if (indexes.length > 1) {
      const isRepeated = headers[indexes[0]] === headers[indexes[1]];
      const names = indexes.slice(0, 5).map((index) => (isRepeated ? String(index + 1) : headers[index]));
      const { words } = interpretation;
      throw interpretation.question(
        `columns.${field}`,
        `more than one column may hold the ${words.nameOf(field)}: ${words.askColumn(field, ...names)}`,
      );
    }
    return this.use(field, indexes[0]);
  }

  /**
   * As `column`, for a field that the file can do without. "Open" or "Closed" may head anything, so a column under
   * such a name is left out if `check` throws on every cell at its top.
   */
  optionalColumn(field: Field, check: (cell: Cell) => unknown, indexes = this.candidates(field)): number | undefined {
    const isSure = this.rankOf(field) < 1;
    const column = this.column(field, isSure ? indexes : indexes.filter((index) => this.passes(index, check)));
    if (column !== undefined && !this.isNamed(field)) this.dispensable.set(column, field);
    return column;
  }

  /** For a field that is not worth a question: the first column that fits, and none if it holds other things. */
  firstColumn(field: Field, check: (cell: Cell) => unknown = textIn): number | undefined {
    const first = this.candidates(field).slice(0, 1);
    const cure = "To have it read, correct its cells.";
    return this.column(field, this.isNamed(field) ? first : first.filter((index) => this.passes(index, check, cure)));
  }

  /** The columns whose names fit the field best. */
  candidates(field: Field): number[] {
    return this.header.matches.get(field)?.indexes ?? [];
  }

  /** How surely their names fit: 0 is the field's own name. */
  rankOf(field: Field): number {
    return this.header.matches.get(field)?.rank ?? Infinity;
  }

  /** Whether the user has said where the field is, or that it is nowhere. */
  isNamed(field: Field): boolean {
    return this.interpretation.options.columns?.[field] !== undefined;
  }

  /** The values at the top of a column. */
  sampleOf(column: number): Cell[] {
    return this.header.sample.map(({ cells }) => cells[column] ?? "").filter((cell) => !hasNoValue(cell));
  }

  /** Those of the columns in which most values at the top pass the test. */
  holding(test: (cell: Cell) => boolean, columns = [...this.headers.keys()]): number[] {
    return columns.filter((column) => {
      const sample = this.sampleOf(column);
      return sample.filter(test).length > sample.length / 2;
    });
  }

  use(field: Field, index: number): number {
    this.interpretation.reading.columns[field] = this.nameOf(index);
    this.markUsed(index);
    return index;
  }

  /** Takes back `use`. */
  forget(field: Field): void {
    const { reading } = this.interpretation;
    reading.columns = Object.fromEntries(Object.entries(reading.columns).filter(([key]) => key !== field));
  }

  markUsed(column: number): void {
    this.used.add(column);
  }

  /** Those that nothing has been read from so far. An empty column with no name is none. */
  unusedColumns(): number[] {
    const exists = (column: number): boolean => this.headers[column] !== "" || this.sampleOf(column).length > 0;
    return [...this.headers.keys()].filter((column) => !this.used.has(column) && exists(column));
  }

  leaveOut(column: number, since: string, cure = ""): void {
    this.interpretation.warn(`Column ${quoted(this.nameOf(column))} was left out, since ${since}. ${cure}`.trim());
    this.markWarnedOf(column);
  }

  markWarnedOf(column: number): void {
    this.warnedOf.add(column);
  }

  wasWarnedOf(column: number): boolean {
    return this.warnedOf.has(column);
  }

  nameOf(column: number): string {
    return this.headers[column] || `column ${column + 1}`;
  }

  /** Whether it holds the shapes of a map's features. */
  isGeometry(column: number): boolean {
    return this.header.sheet.hasFeatures === true && column === this.headers.lastIndexOf("geometry");
  }

  /** The refusal for a field that the file must have. */
  lacks(field: Field, what: string, otherWay = ""): Error {
    const { interpretation } = this;
    const listed = this.headers.filter(Boolean);
    const found = listed.slice(0, 30).map(quoted).join(", ") + (listed.length > 30 ? ", …" : "");
    const isNumber = (name: string): boolean => /^-?\d+[.,]\d+$|^\d{4}-\d\d-\d\d/.test(name);
    let message = `no column holds ${what}, among ${found}: ${interpretation.words.askColumn(field)}${otherWay}`;
    if (listed.some(isNumber))
      message = `the first row (${found}) does not name the columns: add a row of names above it`;
    else if (listed.length === 1 && /[,;|]/.test(listed[0])) {
      message = `each row is one cell, as ${found}: split it into columns, or save the file without quotes around its rows`;
    }
    return interpretation.question(`columns.${field}`, message);
  }

  /** Refuses a column that the user named and the file does not have. */
  checkNamed(fields: readonly Field[]): void {
    for (const field of fields) {
      const wanted = this.interpretation.options.columns?.[field];
      if (wanted === undefined || wanted === NO_COLUMN || this.header.matches.has(field)) continue;
      const found = this.headers.filter(Boolean).slice(0, 30).map(quoted).join(", ");
      const given = this.interpretation.words.chosen(field, wanted);
      throw this.interpretation.question(
        `columns.${field}`,
        `${given} names no column of this file, which has ${found}`,
      );
    }
  }

  /** Reads one cell, and names its column if it is bad. */
  read<Value>(row: Row, column: number, valueIn: (cell: Cell) => Value): Value {
    try {
      return valueIn(row.cells[column] ?? "");
    } catch (error) {
      if (!(error instanceof BadCell)) throw error;
      error.column ??= this.nameOf(column);
      const field = this.dispensable.get(column);
      if (field)
        error.message += ` (to leave this column out, ${this.interpretation.words.askColumn(field, NO_COLUMN)})`;
      // Said once, however many of its rows are bad.
      this.dispensable.delete(column);
      throw error;
    }
  }

  reader<Value>(column: number | undefined, valueIn: (cell: Cell) => Value, isEmpty = hasNoValue): CellsReader<Value> {
    if (column === undefined) return undefined;
    return (row) => (isEmpty(row.cells[column] ?? "") ? undefined : this.read(row, column, valueIn));
  }

  /** The rows of data, without the empty ones, and without the header where files were pasted together. */
  async *batches(): AsyncGenerator<Row[]> {
    const { sheet, row: headerRow, lastRow } = this.header;
    const first = headerRow.cells.findIndex((cell) => !isBlank(cell));
    const isHeader = ({ cells }: Row): boolean =>
      cells[first] === headerRow.cells[first] &&
      headerRow.cells.every((name, at) => folded(textIn(name)) === folded(textIn(cells[at] ?? "")));
    for await (const batch of sheet.batches()) {
      yield batch.filter((row) => row.number > lastRow && !row.cells.every(isBlank) && !isHeader(row));
    }
  }

  private passes(column: number, check: (cell: Cell) => unknown, cure?: string): boolean {
    const faults = this.sampleOf(column).map((cell) => faultOf(() => check(cell)));
    if (faults.length === 0 || faults.includes(undefined)) return true;
    this.leaveOut(column, faults[0]?.message ?? "", cure);
    return false;
  }
}
