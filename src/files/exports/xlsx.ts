import writeWorkbook from "write-excel-file/node";
import type { CsvCell } from "./csv.js";

export const XLSX_MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** In characters. */
const WIDTH = { least: 8, most: 50, margin: 2 };

/** A sheet for each table, whose first row is its titles. Text is written as text, so none can run as a formula. */
export function xlsxOf(tables: Record<string, CsvCell[][]>): Promise<Buffer> {
  const sheets = Object.entries(tables).map(([sheet, rows]) => ({
    sheet,
    data: rows.map((row, index) =>
      row.map((value) => ({ value, ...(index === 0 && { fontWeight: "bold" as const }) })),
    ),
    columns: rows[0].map((_, column) => ({ width: widthOf(rows, column) })),
    stickyRowsCount: 1,
  }));
  return writeWorkbook(sheets).toBuffer();
}

function widthOf(rows: CsvCell[][], column: number): number {
  const longest = rows.reduce((most, row) => Math.max(most, String(row[column] ?? "").length), WIDTH.least);
  return Math.min(WIDTH.most, longest + WIDTH.margin);
}
