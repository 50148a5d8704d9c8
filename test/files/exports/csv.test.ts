import { parse } from "csv-parse/sync";
import fc from "fast-check";
import { expect, test } from "vitest";
import { csvOf } from "../../../src/files/exports/csv.js";

test("text that a spreadsheet would run gets an apostrophe, and numbers do not", () => {
  expect(csvOf([["=A1", "+1", "-x", "@sum", " =1", "a-b", -1.5, undefined, true]])).toBe(
    "\ufeff'=A1,'+1,'-x,'@sum,' =1,a-b,-1.5,,true\r\n",
  );
});

test("any text comes back, and starts no formula whichever separator the spreadsheet expects", () => {
  const text = fc.string({ unit: fc.constantFrom(...'=+-@,;\t\r\n" a') });
  const property = fc.property(text, (name) => {
    const csv = csvOf([["id", name]]);
    expect(parse(csv, { bom: true })[0][1].replaceAll("'", "")).toBe(name);
    expect(parse(csv, { bom: true })[0][1]).not.toMatch(/^\s*[=+\-@]/);
    expect(csv).not.toMatch(/[;\t\r\n][\s"]*[=+\-@]/);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
