import { expect, test } from "vitest";
import { readingsOf } from "../../../../src/web/drive/wording/read-number.js";

test.each([
  ["40", 40],
  [" 7.5 ", 7.5],
  ["7,5", 7.5],
  [",5", 0.5],
  ["0,125", 0.125],
  ["1 200", 1200],
  ["1'200.5", 1200.5],
  ["1234.567", 1234.567],
  ["1.200,5", 1200.5],
  ["1,200.5", 1200.5],
  ["1.200.000", 1_200_000],
])("a driver who types %j means %d", (typed, meant) => {
  expect(readingsOf(typed)).toEqual([meant]);
});

test.each(["1,200", "1.200"])("%j may be either of two numbers, a thousand times apart", (typed) => {
  expect(readingsOf(typed)).toEqual([1200, 1.2]);
});

test.each(["", "-3", "1.2.3", "1.200.5", "1e9", "ten", ".", "1000000000000"])(
  "%j is not taken for a number",
  (typed) => {
    expect(readingsOf(typed)).toEqual([]);
  },
);
