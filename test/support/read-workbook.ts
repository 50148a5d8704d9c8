import { strFromU8, unzipSync } from "fflate";

type Cell = string | number | undefined;

/** A workbook's cells by sheet, read without the product's own reader. It fails on a formula. */
export function sheetsOf(workbook: Uint8Array): Record<string, Cell[][]> {
  const parts = unzipSync(workbook);
  const all = (part: string, pattern: RegExp) => [...strFromU8(parts[`xl/${part}.xml`]).matchAll(pattern)];
  const texts = all("sharedStrings", /<si><t[^>]*>(.*?)<\/t>/gs).map(([, text]) => text);
  const sheets = all("workbook", /<sheet [^>]*?name="(.*?)"/g).map(([, name], index) => {
    const part = `worksheets/sheet${index + 1}`;
    if (all(part, /<f[ >]/g).length > 0) throw new Error(`${name} has a formula`);
    const rows: Cell[][] = [];
    for (const [, column, row, kind, value] of all(part, /<c r="([A-Z])(\d+)"([^>]*)><v>(.*?)<\/v>/g)) {
      (rows[+row - 1] ??= [])[column.charCodeAt(0) - 65] = kind.includes('t="s"') ? texts[+value] : +value;
    }
    return [name, rows];
  });
  return Object.fromEntries(sheets);
}
