import fc from "fast-check";
import { expect, test } from "vitest";
import { seededRandom } from "../../src/model/random.js";
import { tilesFor } from "../../src/travel/tiling.js";

const upTo = (count: number) => Array.from({ length: count }, (_, at) => at);
const square = (side: number) => ({ rows: upTo(side), columns: upTo(side) });
const cellsIn = (tiles) => tiles.reduce((sum, { rows, columns }) => sum + rows.length * columns.length, 0);
const OSRM = { tableCells: 10_000, points: 200 };

test("tiles cover every missing cell once, within the limits", () => {
  const property = fc.property(fc.nat(30), fc.nat(), fc.nat(10), fc.integer({ min: 1, max: 99 }), (...drawn) => {
    const [side, seed, tenths, tableCells] = drawn;
    const random = seededRandom(seed);
    const missing = upTo(side).map(() => upTo(side).map(() => random() < tenths / 10));
    const tiles = tilesFor(square(side), (row, column) => missing[row][column], { tableCells, points: 20 });
    const covered = new Set(
      tiles.flatMap((tile) => tile.rows.flatMap((row) => tile.columns.map((at) => `${row},${at}`))),
    );
    expect(covered.size).toBe(cellsIn(tiles));
    expect(
      missing.every((cells, row) => cells.every((isMissing, at) => !isMissing || covered.has(`${row},${at}`))),
    ).toBe(true);
    expect(tiles.filter((tile) => cellsIn([tile]) > tableCells || tile.rows.length + tile.columns.length > 20)).toEqual(
      [],
    );
  });
  fc.assert(property, { seed: 1 });
});

test("three new sites among 1,000 cost their own rows and columns, in twelve requests", () => {
  const isNew = (at: number) => at % 400 === 7;
  const tiles = tilesFor(square(1000), (row, column) => isNew(row) || isNew(column), OSRM);
  expect([cellsIn(tiles), tiles.length]).toEqual([1000 ** 2 - 997 ** 2, 12]);
});

test("gaps that are scattered all over are asked for in whole tables, not row by row", () => {
  expect(tilesFor(square(300), (row, column) => row === column, OSRM)).toHaveLength(9);
});
