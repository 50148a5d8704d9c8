import type { CsvCell } from "./csv.js";

export type Column<Row> = [title: string, cell: (row: Row) => CsvCell];

/** The titles, and under them a line for each row. */
export function tableOf<Row>(rows: readonly Row[], columns: readonly Column<Row>[]): CsvCell[][] {
  return [columns.map(([title]) => title), ...rows.map((row) => columns.map(([, cell]) => cell(row)))];
}

/** Leaves out the columns that no row has anything in, so that nobody meets what they do not use. */
export function inUse<Row>(rows: readonly Row[], columns: readonly Column<Row>[]): Column<Row>[] {
  return columns.filter(([, cell]) => rows.some((row) => (cell(row) ?? "") !== ""));
}
