import { describe, expect, test } from "vitest";
import { streamHistory } from "../../../src/files/history/read-history.js";
import { historyIn, refusalOf } from "../../support/read-files.js";
import { workbook } from "../../support/workbook.js";

const LINES = ["a 2025-03-01 1.5", "a 2025-03-14 2", "b 2025-03-14 3"];
const day = (value) => ({ value, format: "dd/mm" });

describe("layouts", () => {
  test.each(
    Object.entries({
      "a row per visit": "kg,site,date\n1.5,a,2025-03-01\n2,a,2025-03-14\n3,b,2025-03-14",
      "columns under unknown names": "Pitch,Emptied on,Haul\na,2025-03-01,1.5\na,2025-03-14,2\nb,2025-03-14,3",
      "weekdays beside the dates": "site,day,visited,kg\na,Sat,2025-03-01,1.5\na,Fri,2025-03-14,2\nb,Fri,2025-03-14,3",
      "row numbers beside the sites' names":
        "id,name,date,kg\n1,Mill,2025-03-01,1.5\n2,mill,2025-03-14,2\n3,Quay,2025-03-14,3",
      "a column per day": "site;name;01/03/2025;14/03/2025;Total\na;Mill;1,5;2;3,5\nb;Quay;;3;3\nTotal;;1,5;5;6,5",
      "a column per day under a title with dates":
        "From,2025-03-01,To,2025-03-14\n,X2025.03.01,X2025.03.14\na,1.5,2\nb,,3",
      "a column per day in a workbook": workbook({
        Sheet: [
          ["Bin", day(45717), day(45730)],
          ["a", 1.5, 2],
          ["b", null, 3],
        ],
      }),
      "a column per site": "date,a,Quay,Total\n2025-03-01,1.5,,1.5\n2025-03-14,2,3,5",
    }),
  )("%s gives the same observations", async (_, file) => {
    expect((await historyIn(file)).lines.sort()).toEqual(LINES);
  });

  test("columns called Bin A and Bin B are sites", async () => {
    const sites = [{ id: "Bin A" }, { id: "Bin B" }];
    expect((await historyIn("date,Bin A,Bin B\n2025-03-01,1,2", {}, { sites })).lines).toEqual([
      "Bin A 2025-03-01 1",
      "Bin B 2025-03-01 2",
    ]);
  });

  test("an unknown site's column is not dropped for starting like a sum", async () => {
    expect((await refusalOf(historyIn("date,a,Summer Street\n2025-03-01,1,2"))).message).toContain(
      '"Summer Street" is not among the sites',
    );
  });

  test.each(["14 Mar", "14.03."])("a day in a header with no year, as %s, is refused for that", async (name) => {
    expect((await refusalOf(historyIn(`site,${name}\na,1`))).message).toContain("have no year");
  });

  test("days in a header that can be read both ways are asked about", async () => {
    expect((await refusalOf(historyIn("site,01/03/2025,02/03/2025\na,1,2"))).message).toMatch(/^row 1: .*--date-order/);
  });
});

describe("sites", () => {
  const sites = [
    { id: "001", name: "Mill" },
    { id: "002", name: "Quay" },
    { id: "003", name: "Quay" },
  ];
  const read = (file, options = {}) => historyIn(file, options, { sites });

  test("an id whose zeros a spreadsheet dropped is found, with a warning", async () => {
    const { lines, reading } = await read("site,date,kg\n1,2025-03-01,5\n2.0,2025-03-01,6");
    expect([lines, reading.warnings]).toEqual([
      ["001 2025-03-01 5", "002 2025-03-01 6"],
      [expect.stringContaining('"1" is site "001"')],
    ]);
  });

  test("a name that two sites share is refused", async () => {
    expect((await refusalOf(read("site,date,kg\nQuay,2025-03-01,5"))).message).toContain("fits more than one site");
  });

  test("row numbers that happen to be ids are not trusted against the names beside them", async () => {
    const file = "id,name,date,kg\n1,Mill,2025-03-01,5\n2,Mill,2025-03-02,6";
    expect((await refusalOf(read(file))).message).toContain("--column site=id or --column site=name");
  });

  test("unknown sites are refused, or skipped and counted", async () => {
    const file = "site,date,kg\n001,2025-03-01,5\nz,2025-03-01,6";
    expect((await refusalOf(read(file))).message).toMatch(/^row 3, site: "z" .*--unknown-sites skip/);
    expect((await read(file, { unknownSites: "skip" })).reading.warnings).toEqual([
      'Left out rows of unknown sites, 1 in all, such as "z".',
    ]);
  });
});

describe("values", () => {
  test("marks for more left and for shut are kept", async () => {
    expect(
      (await historyIn("site,date,value,at least,unavailable\na,2025-03-01,5,yes,\nb,2025-03-01,0,,x")).observations,
    ).toEqual([
      { siteId: "a", date: "2025-03-01", value: 5, atLeast: true },
      { siteId: "b", date: "2025-03-01", unavailable: true },
    ]);
  });

  test("a column for closed tickets does not wipe out their values", async () => {
    expect((await refusalOf(historyIn("site,date,kg,closed\na,2025-03-01,5,yes"))).message).toContain(
      "--column unavailable=none",
    );
  });

  test("job times are not taken for amounts", async () => {
    const file = "site,date,duration (min)\na,2025-03-01,5";
    expect((await refusalOf(historyIn(file, {}, { style: "query" }))).message).toContain("give measure=serviceSeconds");
    expect((await historyIn(file, { columns: { value: "3" } })).lines).toEqual(["a 2025-03-01 5"]);
  });

  test("missing rows are zeros on request, but not n/a, nor a day on which nobody looked", async () => {
    const file = "site,date,kg\na,2025-03-01,5\nb,2025-03-03,6\na,2025-03-04,\nb,2025-03-04,n/a";
    const { lines, reading } = await historyIn(file, { missing: "zero" });
    expect(lines.sort()).toEqual([
      "a 2025-03-01 5",
      "a 2025-03-03 0",
      "a 2025-03-04 0",
      "b 2025-03-01 0",
      "b 2025-03-03 6",
    ]);
    expect(reading.warnings[0]).toContain("Days on which no site has a row, 1 in all");
  });
});

describe("long histories", () => {
  test("come in small batches, and each row once, although a date's order is settled only by the last", async () => {
    const file = Buffer.from(`site,date,kg\n${"a,01/02/2025,1\n".repeat(20_000)}a,13/02/2025,1`);
    const sizes: number[] = [];
    await streamHistory(
      file,
      {},
      { style: "flags", measure: "demand", sites: [{ id: "a" }] },
      (entries) => void sizes.push(entries.length),
    );
    expect(sizes.reduce((sum, size) => sum + size)).toBe(20_001);
    expect(Math.max(...sizes)).toBeLessThan(2000);
  });

  test("are refused before their zeros are made, if those would pass the limit", async () => {
    const sites = Array.from({ length: 2300 }, (_, index) => ({ id: `s${index}` }));
    const rows = sites.map(({ id }, index) => `${id},${40_000 + index},1`);
    const refusal = await refusalOf(historyIn(`site,date,kg\n${rows.join("\n")}`, { missing: "zero" }, { sites }));
    expect(refusal.message).toContain("more than 5,000,000 observations");
  });
});
