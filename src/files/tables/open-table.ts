import { parse } from "../../model/parse.js";
import { quoted } from "../cells/bad-cell.js";
import { folded } from "../cells/text.js";
import type { FileSource } from "../formats/content.js";
import { openFile } from "../formats/open-file.js";
import type { Sheet } from "../formats/sheet.js";
import { Interpretation } from "../interpretation.js";
import { fileOptionsSchema, type Field, type FileOptions } from "../options.js";
import type { OptionStyle } from "../wording.js";
import { findHeader, type TableKind } from "./find-header.js";
import type { ColumnChoices } from "./remembered-columns.js";
import { Table } from "./table.js";
import { noteUnusedColumns } from "./unused-columns.js";

export interface TableContext {
  style: OptionStyle;
  /** What the user chose for earlier files, newest first. What they say of this one wins. */
  remembered?: readonly ColumnChoices[];
}

/** Finds the table in a file, and keeps the file open while `use` reads it. */
export async function withTable<Result>(
  source: FileSource,
  kind: TableKind,
  options: FileOptions,
  { style, remembered = [] }: TableContext,
  use: (table: Table) => Promise<Result>,
): Promise<Result> {
  const interpretation = new Interpretation(parse(fileOptionsSchema, options), style);
  const file = await openFile(source, interpretation);
  try {
    const search = { kind, remembered, interpretation };
    const header = await findHeader(chosenSheets(file.sheets, interpretation), search);
    const { reading } = interpretation;
    const recalled = Object.keys(header.named).filter((field) => !(field in (options.columns ?? {})));
    if (recalled.length > 0) reading.remembered = recalled;
    interpretation.options.columns = header.named;
    reading.headers = header.names;
    if (header.row.number > 0) reading.headerRow = header.row.number;
    if (header.sheet.name !== undefined) reading.choices.sheet = header.sheet.name;
    if (header.sheet.crs !== undefined) reading.choices.crs = header.sheet.crs;
    const table = new Table(header, interpretation);
    table.checkNamed(Object.keys(kind.names) as Field[]);
    const result = await use(table);
    interpretation.warnOfSkippedRows();
    noteUnusedColumns(table);
    return result;
  } finally {
    file.close?.();
  }
}

function chosenSheets(sheets: Sheet[], interpretation: Interpretation): Sheet[] {
  if (sheets.every(({ name }) => name === undefined)) return sheets;
  const names = (interpretation.reading.sheets = sheets.map(({ name = "" }) => name));
  const wanted = interpretation.options.sheet;
  const chosen = sheets.filter(({ name = "" }) => wanted === undefined || folded(name) === folded(wanted));
  if (wanted === undefined || chosen.length > 0) return chosen;
  throw interpretation.question("sheet", `there is no sheet ${quoted(wanted)}, only ${names.map(quoted).join(", ")}`);
}
