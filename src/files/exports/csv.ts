export type CsvCell = string | number | boolean | undefined;

/** Where a spreadsheet would begin a formula: at the start of a cell, or after what it may take for a separator. */
const FORMULA = /(?<=^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

/** RFC 4180, with the byte-order mark by which Excel knows UTF-8. Text stays text, by a leading apostrophe. */
export function csvOf(rows: CsvCell[][]): string {
  return `\ufeff${rows.map((row) => `${row.map(cellText).join(",")}\r\n`).join("")}`;
}

function cellText(cell: CsvCell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  const text = cell.replace(FORMULA, "'");
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
