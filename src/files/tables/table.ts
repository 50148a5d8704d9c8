import { BadCell, quoted } from "../cells/bad-cell.js";
import { folded, isBlank, textIn } from "../cells/text.js";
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
}

/** The data under a header. */
export class Table {
  readonly headers: string[];

  constructor(
    readonly header: Header,
    readonly interpretation: Interpretation,
  ) {
    this.headers = header.names;
  }

  /** The column that a field is read from, if the file has one. Asking for it records it in the reading. */
  column(field: Field, ifSeveral: "ask" | "first" = "ask"): number | undefined {
    const { interpretation, headers } = this;
    const indexes = this.header.matches.get(field)?.indexes ?? [];
    if (indexes.length === 0) return undefined;
    if (indexes.length > 1 && ifSeveral === "ask") {
      const isRepeated = headers[indexes[0]] === headers[indexes[1]];
      const fixes = indexes
        .slice(0, 5)
        .map((index) => interpretation.spellColumn(field, isRepeated ? String(index + 1) : headers[index]));
      throw interpretation.question(
        `columns.${field}`,
        `more than one column may hold the ${field}: give ${fixes.join(" or ")}`,
      );
    }
    return this.use(field, indexes[0]);
  }

  use(field: Field, index: number): number {
    this.interpretation.reading.columns[field] = this.headers[index];
    return index;
  }

  /** The refusal for a field that the file must have. */
  lacks(field: Field, what: string, otherWay = ""): Error {
    const { interpretation } = this;
    const listed = this.headers.filter(Boolean);
    const found = listed.slice(0, 30).map(quoted).join(", ") + (listed.length > 30 ? ", …" : "");
    const isNumber = (name: string): boolean => /^-?[\d.,]+$/.test(name);
    const message = listed.some(isNumber)
      ? `the first row (${found}) does not name the columns: add a row of names above it`
      : `no column holds ${what}, among ${found}: give ${interpretation.spellColumn(field)}${otherWay}`;
    return interpretation.question(`columns.${field}`, message);
  }

  /** Refuses a column that the user named and the file does not have. */
  checkNamed(fields: readonly Field[]): void {
    for (const field of fields) {
      const wanted = this.interpretation.options.columns?.[field];
      if (wanted === undefined || wanted === NO_COLUMN || this.header.matches.has(field)) continue;
      const found = this.headers.filter(Boolean).slice(0, 30).map(quoted).join(", ");
      const given = this.interpretation.spellColumn(field, wanted);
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
      if (error instanceof BadCell) error.column ??= this.headers[column] || `column ${column + 1}`;
      throw error;
    }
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
}
