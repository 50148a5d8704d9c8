import type { Archive } from "./archive.js";
import type { Cell, Row } from "./sheet.js";

const MERGE = /mergeCell\s[^>]*?ref=["']([A-Z]+)(\d+):[A-Z]+(\d+)["']/g;
/** Longer than any tag that merges cells. */
const OVERLAP = 200;

/** For each row at which cells begin that reach further down: their columns and last rows. */
export type Merges = Map<number, { column: number; lastRow: number }[]>;

/** A sheet lists its merged cells after all its rows. Searching its text for them is far quicker than parsing it twice. */
export async function mergesIn(archive: Archive, part: string): Promise<Merges> {
  const merges: Merges = new Map();
  let rest = "";
  for await (const bytes of archive.pieces(part)) {
    const text = rest + bytes.toString("latin1");
    let end = 0;
    for (const { 0: tag, 1: letters, 2: first, 3: last, index } of text.matchAll(MERGE)) {
      end = index + tag.length;
      if (+last <= +first) continue;
      if (!merges.has(+first)) merges.set(+first, []);
      merges.get(+first)?.push({ column: columnOf(letters), lastRow: +last });
    }
    rest = text.slice(Math.max(end, text.length - OVERLAP));
  }
  return merges;
}

/** Prepares to give each row, from the top, the cells that reach down into it. A row with nothing of its own stays empty. */
export function mergeFiller(merges: Merges): (row: Row) => Row {
  let open: { column: number; lastRow: number; cell: Cell }[] = [];
  return (row) => {
    open = open.filter(({ lastRow }) => lastRow >= row.number);
    const reaching = row.cells.length === 0 ? [] : open.filter(({ column }) => (row.cells[column] ?? "") === "");
    for (const merge of merges.get(row.number) ?? []) {
      if (merge.column < row.cells.length) open.push({ ...merge, cell: row.cells[merge.column] });
    }
    if (reaching.length === 0) return row;
    for (const { column, cell } of reaching) {
      while (row.cells.length < column) row.cells.push("");
      row.cells[column] = cell;
    }
    return { ...row, merged: reaching.map(({ column }) => column) };
  };
}

/** "C7" is in column 2. */
export function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}
