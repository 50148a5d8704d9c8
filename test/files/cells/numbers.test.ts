import { expect, test } from "vitest";
import { historyIn, refusalOf } from "../../support/read-files.js";

const fileOf = (cells, separator = ";") =>
  [["site", "date", "value"], ...cells.map((cell) => ["a", "2025-03-01", `"${cell}"`])]
    .map((row) => `${row.join(separator)}\n`)
    .join("");
const valuesOf = async (cells, options = {}) =>
  (await historyIn(fileOf(cells), options)).observations.map(({ value }) => value);

test.each([
  ["12,5", 12.5],
  ["0,125", 0.125],
  [".5", 0.5],
  ["1.234,5", 1234.5],
  ["1,234.5", 1234.5],
  ["1\u202f234,5", 1234.5],
  ["1'234.5", 1234.5],
  ["1.234.567", 1234567],
  ["1,5E+03", 1500],
  ["１２", 12],
  ["12,5 kg", 12.5],
  ["-0", 0],
])("%s is %d", async (cell, value) => {
  expect(await valuesOf([cell])).toEqual([value]);
});

test("1.234 is settled by another number, however far down it stands", async () => {
  const filler = Array(3000).fill("7");
  expect((await valuesOf(["1.234", ...filler, "2,5"]))[0]).toBe(1234);
  expect((await valuesOf(["1.234", ...filler, "2.5"]))[0]).toBe(1.234);
});

test("where nothing settles it, the option is asked for, and settles it", async () => {
  expect((await refusalOf(valuesOf(["7", "1,234"]))).message).toBe(
    'row 3: "1,234" may be 1234 or 1.234, and no other number shows which: give --decimal point or --decimal comma',
  );
  expect(await valuesOf(["1,234"], { decimal: "point" })).toEqual([1234]);
  expect(await valuesOf(["1,234"], { decimal: "comma" })).toEqual([1.234]);
});

test("between commas a point is a decimal point, with a warning", async () => {
  const { lines, reading } = await historyIn(fileOf(["1.234"], ","));
  expect([lines, reading.warnings]).toEqual([["a 2025-03-01 1.234"], [expect.stringContaining("--decimal comma")]]);
});

test.each([
  [["1.234", "2,5", "2.5"], "the file uses both decimal marks"],
  [["-3"], "is negative"],
  [["about 5"], "is not a number"],
  [["0x10"], "is not a number"],
  [["1e400"], "is above the limit"],
  [["5 kg", "1 t"], "is in t, and other rows are in kg"],
])("%j is refused", async (cells, cause) => {
  expect((await refusalOf(valuesOf(cells))).message).toContain(cause);
});

test("a cell with no value is never a zero", async () => {
  const { lines, reading } = await historyIn(fileOf(["", "n/a", "-", "NaN", "#N/A", "0"]));
  expect([lines, reading.warnings]).toEqual([
    ["a 2025-03-01 0"],
    ["Cells without a value, 5 in all, were left unknown."],
  ]);
});
