import type { RoadEngine } from "./road-engine.js";

/** A rectangle of the matrix, by the indexes of its rows and columns. */
export interface Tile {
  rows: number[];
  columns: number[];
}

type TableLimits = Pick<RoadEngine["limits"], "tableCells" | "points">;

/** Past this many times the requests, it is cheaper to ask again for pairs that are known. */
const MOST_REQUESTS_FOR_EXACTNESS = 4;

/**
 * Requests that cover the missing cells of `wanted`. Rows that miss the same columns are asked together, so new sites
 * cost their own rows and columns and nothing more.
 */
export function tilesFor(
  wanted: Tile,
  isMissing: (row: number, column: number) => boolean,
  limits: TableLimits,
): Tile[] {
  const gaps = new Map<string, Tile>();
  for (const row of wanted.rows) {
    const columns = wanted.columns.filter((column) => isMissing(row, column));
    if (columns.length === 0) continue;
    const pattern = columns.join();
    const gap = gaps.get(pattern) ?? { rows: [], columns };
    gap.rows.push(row);
    gaps.set(pattern, gap);
  }
  if (gaps.size === 0) return [];
  const all = [...gaps.values()];
  const exact = all.flatMap((gap) => cut(gap, limits));
  const hull = { rows: all.flatMap((gap) => gap.rows), columns: [...new Set(all.flatMap((gap) => gap.columns))] };
  const coarse = cut(hull, limits);
  return exact.length <= coarse.length * MOST_REQUESTS_FOR_EXACTNESS ? exact : coarse;
}

/** Splits the longer side in two. */
export function halvesOf({ rows, columns }: Tile): Tile[] {
  return rows.length >= columns.length
    ? batchesOf(rows, Math.ceil(rows.length / 2)).map((half) => ({ rows: half, columns }))
    : batchesOf(columns, Math.ceil(columns.length / 2)).map((half) => ({ rows, columns: half }));
}

export function batchesOf<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}

/** Squares where the rectangle is large, and long strips where it is thin. */
function cut({ rows, columns }: Tile, { tableCells, points }: TableLimits): Tile[] {
  const short = Math.min(rows.length, columns.length, Math.floor(Math.sqrt(tableCells)));
  const long = Math.min(Math.floor(tableCells / short), points - short);
  const [height, width] = rows.length <= columns.length ? [short, long] : [long, short];
  return batchesOf(rows, height).flatMap((rows) => batchesOf(columns, width).map((columns) => ({ rows, columns })));
}
