import { expect, test } from "vitest";
import { historyIn, refusalOf } from "../../support/read-files.js";

const read = (header, cell, options = {}) =>
  historyIn(`site;date;${header}\na;2025-03-01;${cell}`, options, { measure: "serviceSeconds" });

test.each([
  ["duration (min)", "4.1", 246],
  ["Dauer in Std.", "1,5", 5400],
  ["serviceSeconds", "90", 90],
  ["minutes", "2", 120],
  ["duration", "1:30", 5400],
  ["duration (mm:ss)", "1:30", 90],
  ["duration (h:mm)", "26:00", 93600],
  ["time", "0:01:30", 90],
  ["duration", "1 h 30 min", 5400],
  ["durée", "1h30", 5400],
  ["duration", "PT1H30M", 5400],
  ["duration (min)", "45 s", 45],
])("under %s, %s is %d seconds", async (header, cell, seconds) => {
  expect((await read(header, cell)).observations[0].value).toBe(seconds);
});

test("a time with no unit is asked about, and the option settles it", async () => {
  expect((await refusalOf(read("duration", "25"))).message).toContain(
    "give --unit seconds or --unit minutes or --unit hours",
  );
  expect((await read("duration", "25", { unit: "minutes" })).observations[0].value).toBe(1500);
});

test.each([
  ["value", "25", {}, 25, "was read in seconds"],
  ["duration (h)", "2", { unit: "minutes" }, 7200, "was read in hours, as its name says"],
  ["duration", "1:30", {}, 5400, "read as hours and minutes"],
])("what is assumed under %s of %s is said", async (header, cell, options, value, warning) => {
  expect(await read(header, cell, options)).toMatchObject({
    observations: [{ value }],
    reading: { warnings: [expect.stringContaining(warning)] },
  });
});

test.each(["1:75", "3 weeks", "-5"])("%s is no duration", async (cell) => {
  expect((await refusalOf(read("minutes", cell))).issues).toMatchObject([{ row: 2, field: "minutes" }]);
});
