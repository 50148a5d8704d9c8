import { describe, expect, test } from "vitest";
import { historyIn, refusalOf } from "../../support/read-files.js";

describe("a sensor's readings", () => {
  test.each([
    ["fill level (%)", "60", {}, { reading: true, percent: true }],
    ["Füllstand", "60 %", {}, { reading: true, percent: true }],
    ["reading (kg)", "60", {}, { reading: true }],
    ["value", "60", { values: "readings" }, { reading: true }],
    ["value", "60", { values: "percent" }, { reading: true, percent: true }],
    ["fill level", "60", { values: "finds" }, {}],
    ["kg,fill level", "60,80", {}, {}],
    ["kg,reading", "60,yes", {}, { reading: true }],
    ["kg,reading", "60,", {}, {}],
    ["% full,emptied", "60,yes", {}, { percent: true }],
    ["battery level,fullness (%)", "3,60", {}, { reading: true, percent: true }],
  ])("under %s, of %s, with %j", async (columns, cells, options, flags) => {
    const { observations } = await historyIn(`site,date,${columns}\na,2026-10-01,${cells}`, options);
    expect(observations).toEqual([{ siteId: "a", date: "2026-10-01", value: 60, ...flags }]);
  });

  test("say nothing of a day with no row", async () => {
    const refusal = await refusalOf(historyIn("site,date,fill level\na,2026-10-01,5", { missing: "zero" }));
    expect(refusal.message).toContain("a site with no reading is not empty");
  });
});

describe("a word among the values", () => {
  const FILE = "date,a,b\n2026-10-01,60,sensor fault\n2026-10-02,,40";

  test("is refused, with the option that takes the rest", async () => {
    expect((await refusalOf(historyIn(FILE))).message).toMatch(/"sensor fault" is not a number.*--bad-rows skip/);
  });

  test("is then listed and left unknown, and the rest of its row is taken", async () => {
    const { lines, reading } = await historyIn(FILE, { badRows: "skip", missing: "zero" });
    expect(lines).toEqual(["a 2026-10-01 60", "b 2026-10-02 40", "a 2026-10-02 0"]);
    expect(reading.skipped).toEqual([{ row: 2, field: "b", message: '"sensor fault" is not a number' }]);
  });
});

test.each([
  ["2061-10-03", "Values dated in the future: 1, such as 2061-10-03 in row 4. Check their dates."],
  ["2016-10-03", "Values dated long before the rest: 1, such as 2016-10-03 in row 4. Check their dates."],
])("a visit dated %s is warned of", async (date, warning) => {
  const { reading } = await historyIn(`site,date,kg\na,2026-10-01,5\na,2026-10-02,5\na,${date},5`);
  expect(reading.warnings).toEqual([warning]);
});
