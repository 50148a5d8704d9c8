/** A file is never refused over a column that it can do without, unless the user has chosen that column. */
import { BadCell, quoted } from "../cells/bad-cell.js";
import type { Cell, Row } from "../formats/sheet.js";
import { NO_COLUMN, type Field } from "../options.js";
import { FileError } from "../reading.js";
import type { CellsReader, Table } from "./table.js";

/** A cell was left out, with a warning. Unlike an empty one, it says nothing of its field. */
class LeftOut extends Error {}

/** Reads a field from its `firstColumn`. The caller must go through `unlessLeftOut`. */
export function spareReader<Value>(
  table: Table,
  field: Field,
  valueIn: (cell: Cell) => Value,
  check: (cell: Cell) => unknown = valueIn,
): CellsReader<Value> {
  const read = table.reader(table.firstColumn(field, check), valueIn);
  return read && ((row) => sparing(table, field, row, () => read(row)));
}

/** Leaves out the field's cell in this row if `read` finds it bad or ambiguous. */
export function sparing<Value>(table: Table, field: Field, row: Row, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (table.isNamed(field) || !(error instanceof BadCell || error instanceof FileError)) throw error;
    const { interpretation } = table;
    const { reading, words } = interpretation;
    const why =
      error instanceof BadCell
        ? `${error.message}. Correct them, or ${words.askColumn(field, NO_COLUMN)}`
        : error.issues[0].message;
    interpretation.warn(
      `Cells of column ${quoted(reading.columns[field])} were left out, the first in row ${row.number}, since ${why}.`,
      `left out ${field} ${error.constructor.name}`,
    );
    throw new LeftOut();
  }
}

/** What `read` gives, or nothing if it met a cell that was left out. */
export function unlessLeftOut<Value>(read: () => Value, onLeftOut?: () => void): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof LeftOut)) throw error;
    onLeftOut?.();
    return undefined;
  }
}
