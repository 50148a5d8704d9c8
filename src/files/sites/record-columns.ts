import { idSchema } from "../../model/scalars.js";
import { driverDetailsSchema, RECORD_LIMITS, type DriverDetails } from "../../model/site-record.js";
import { checked, quoted } from "../cells/bad-cell.js";
import { folded, hasNoValue, textIn } from "../cells/text.js";
import type { Cell, Row } from "../formats/sheet.js";
import type { Field } from "../options.js";
import { MARKS } from "../tables/marks.js";
import { sparing } from "../tables/spare-cells.js";
import type { CellsReader, Readers, Table } from "../tables/table.js";
import { isPlainlyPoint } from "./position-columns.js";

const DATABASE_NULL = /^(null|nan|\\n|#n\/[av])$/i;

/** Prepares to read the address, the notes and the contact. The first and last may be spread over several columns. */
export function recordReaders(table: Table): Readers<DriverDetails> {
  const joined = (
    key: keyof DriverDetails,
    fields: Field[],
    join: (parts: string[]) => string[],
  ): CellsReader<string> => {
    const columns = fields.map((field) => table.firstColumn(field));
    const first = columns.find((column) => column !== undefined);
    if (first === undefined) return undefined;
    // Alone and under its own name, as an export writes it, "n/a" is what someone typed.
    const isVerbatim =
      key !== "address" && table.rankOf(key) <= 0 && columns.slice(1).every((other) => other === undefined);
    const isEmpty = (cell: Cell): boolean => (isVerbatim ? DATABASE_NULL.test(textIn(cell)) : hasNoValue(cell));
    return (row) => {
      const parts = columns.map((column) => row.cells[column ?? -1] ?? "");
      const text = join(parts.map((cell) => (isEmpty(cell) ? "" : writingIn(cell))))
        .filter(Boolean)
        .join(", ");
      return sparing(table, fields[columns.indexOf(first)], row, () =>
        table.read(row, first, () => checked(driverDetailsSchema.shape[key], text || undefined, text)),
      );
    };
  };
  const withinLimit = (text: string): string => {
    if (text.length <= RECORD_LIMITS.textLength) return text;
    const name = quoted(table.interpretation.reading.columns.notes);
    table.interpretation.warn(
      `Long notes in column ${name} were cut to ${RECORD_LIMITS.textLength} characters. Shorten them to choose what stays.`,
    );
    return writingIn(text.slice(0, RECORD_LIMITS.textLength));
  };
  const hasAddress = table.candidates("address").length > 0;
  return {
    address: joined("address", hasAddress ? ["address", "houseNumber", "postcode", "town"] : [], addressLines),
    notes: joined("notes", ["notes"], (parts) => parts.map(withinLimit)),
    contact: joined("contact", ["contact", "phone", "email"], (parts) => parts.map(textIn)),
  };
}

/** A part that the address already holds is not said again. */
function addressLines([written, ...parts]: string[]): string[] {
  const street = written.replace(/,?\n/g, ", ");
  const items = `, ${folded(street)},`.replaceAll(",", " ,");
  const isSaid = (part: string, index: number): boolean => items.includes(` ${folded(part)} ${index === 2 ? "," : ""}`);
  const [number, postcode, town] = parts.map((part, index) => (isSaid(part, index) ? "" : textIn(part)));
  return street === "" ? [] : [`${street} ${number}`.trim(), `${postcode} ${town}`.trim()];
}

/** Prepares to keep the columns that nothing else reads, each under its name. It must be asked for last. */
export function ownFieldsReader(table: Table): { names: string[]; read: (row: Row) => Record<string, string> } {
  const { interpretation, headers } = table;
  const fitting = interpretation.options.otherColumns === "ignore" ? [] : table.unusedColumns();
  const positions = [...table.candidates("lat"), ...table.candidates("lon"), ...table.holding(isPlainlyPoint, fitting)];
  const isPosition = (column: number): boolean => positions.includes(column) || table.isGeometry(column);
  const isName = (header: string): boolean => idSchema.safeParse(header).success && !header.endsWith(MARKS.notImported);
  const columns = fitting.filter((column) => isName(headers[column]) && !isPosition(column));
  if (columns.length > RECORD_LIMITS.ownFields) {
    const first = quoted(headers[columns[RECORD_LIMITS.ownFields]]);
    interpretation.warn(
      `A site has room for ${RECORD_LIMITS.ownFields} own fields, so those from ${first} on are not kept.`,
    );
  }
  const kept = columns.slice(0, RECORD_LIMITS.ownFields).map((column) => {
    const isRepeated = headers.indexOf(headers[column]) < column;
    const name = headers[column].replace(MARKS.ownField, "");
    return { column, name: isRepeated ? `${name.slice(0, 100)} (column ${column + 1})` : name };
  });
  const read = ({ cells, number }: Row): Record<string, string> => {
    const entries = kept.flatMap(({ column, name }): [string, string][] => {
      const text = writingIn(cells[column] ?? "");
      if (text.length <= RECORD_LIMITS.textLength) return text === "" ? [] : [[name, text]];
      interpretation.warn(
        `Column ${quoted(name)} has cells too long to keep, the first in row ${number}.`,
        `long ${column}`,
      );
      return [];
    });
    return Object.fromEntries(entries);
  };
  return { names: kept.map(({ name }) => name), read };
}

/** A text with its lines, and without the apostrophe that keeps a spreadsheet from taking "+43 1" for a formula. */
function writingIn(cell: Cell): string {
  const lines = String(cell)
    .split(/\r\n?|\n/)
    .map(textIn);
  return lines
    .filter(Boolean)
    .join("\n")
    .replace(/(?<=^|[;\n])'(?=[\s"]*[=+@-])/g, "");
}
