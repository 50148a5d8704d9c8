import { expect, test } from "vitest";
import { FILE_LIMITS } from "../../../src/files/limits.js";
import { historyIn, refusalOf, sitesIn } from "../../support/read-files.js";
import { workbook, workbookParts, zipOf } from "../../support/workbook.js";

const SITES = [
  ["id", "lat", "lon"],
  ["a", 52.1, 5.1],
];
const visit = (date, value) => [
  ["site", "date", "value"],
  ["a", date, value],
];
/** 1 March 2025 is 45,717 days after 30 December 1899. */
const MARCH_1 = { value: 45717, format: "m/d/yy" };

/** Overwrites the unpacked size that the zip's directory gives for its first part. */
function declaring(bytes: number, zip: Buffer) {
  zip.writeUInt32LE(bytes, zip.indexOf("PK\x01\x02") + 24);
  return zip;
}

test("each table is found on its sheet, under titles and beside notes", async () => {
  const file = workbook({
    Notes: [["Read me"]],
    Bins: [["Bins, 2025"], [], ...SITES.map((row) => [null, ...row])],
    Weights: visit(MARCH_1, 1.234),
  });
  expect(await sitesIn(file)).toMatchObject({
    sites: [{ id: "a", lat: 52.1 }],
    reading: { headerRow: 3, choices: { sheet: "Bins" } },
  });
  expect((await historyIn(file)).lines).toEqual(["a 2025-03-01 1.234"]);
});

test("of two sheets of sites, neither is picked unasked", async () => {
  const file = workbook({ North: SITES, "South side": [SITES[0], ["b", 52, 5]] });
  expect((await refusalOf(sitesIn(file))).message).toContain("--sheet North or --sheet 'South side'");
  expect((await sitesIn(file, { sheet: "south side" })).sites).toMatchObject([{ id: "b" }]);
  expect((await refusalOf(sitesIn(file, { sheet: "West" }))).message).toContain('no sheet "West", only "North"');
});

test("days are counted from 1904 where the workbook says so", async () => {
  const file = workbook({ Sheet: visit({ ...MARCH_1, value: 45717 - 1462 }, 5) }, { from1904: true });
  expect((await historyIn(file)).lines).toEqual(["a 2025-03-01 5"]);
});

test.each([
  ["h:mm", 1.5 / 24, 5400],
  ["mm:ss", 90 / 86400, 90],
  ["[h]:mm:ss", 1.25, 108000],
])("a duration formatted as %s is a share of a day", async (format, value, seconds) => {
  const { observations } = await historyIn(
    workbook({ Sheet: visit(MARCH_1, { value, format }) }),
    {},
    { measure: "serviceSeconds" },
  );
  expect(observations[0].value).toBe(seconds);
});

test.each([
  [{ value: 0.45, format: "0%" }, 45],
  [{ value: 12.5, format: '0.0 "kg a day"' }, 12.5],
  [{ xml: "><f>2*4</f><v>8</v>" }, 8],
  [{ xml: 't="inlineStr"><is><r><t>1</t></r><r><t>2</t></r></is>' }, 12],
])("the cell %j is read as it is shown", async (cell, value) => {
  expect((await historyIn(workbook({ Sheet: visit(MARCH_1, cell) }))).observations[0].value).toBe(value);
});

test.each([
  ["a formula with no result", { xml: "><f>2*4</f>" }],
  ["an error", { xml: 't="e"><v>#DIV/0!</v>' }],
  ["a number that Excel has turned into a date", MARCH_1],
])("%s is refused as a value", async (_, cell) => {
  expect((await refusalOf(historyIn(workbook({ Sheet: visit(MARCH_1, cell) })))).message).toMatch(
    /^row 2, value: .* is not a number/,
  );
});

test("a workbook that would unpack past the limit is refused without being unpacked", async () => {
  const file = declaring(FILE_LIMITS.unpackedBytes + 1, workbook({ Sheet: SITES }));
  expect((await refusalOf(sitesIn(file))).message).toContain("unpacks to more than 500 MB");
});

test("a workbook that unpacks to more than it declares is stopped there", async () => {
  const parts = workbookParts({ Sheet: SITES });
  parts["xl/worksheets/sheet1.xml"] = `<worksheet>${"<row/>".repeat(100_000)}</worksheet>`;
  expect((await refusalOf(sitesIn(declaring(1000, zipOf(parts))))).message).toMatch(/damaged: too many bytes/);
});

test("a workbook that is cut short, and a zip of something else, are told apart", async () => {
  expect((await refusalOf(sitesIn(workbook({ Sheet: SITES }).subarray(0, 300)))).message).toContain("damaged");
  expect((await refusalOf(sitesIn(zipOf({ "sites.csv": "" })))).message).toContain("not an XLSX workbook");
});

test("what Excel adds after a Mac workbook's settings does not undo its dates from 1904", async () => {
  // 44810 days after 1904-01-01.
  const rows = [
    ["site", "date", "kg"],
    ["a", { value: 44_810, format: "yyyy-mm-dd" }, 5],
  ];
  const parts = workbookParts({ S: rows }, { from1904: true });
  const addition = '<extLst><ext><x15:workbookPr chartTrackingRefBase="1"/></ext></extLst></workbook>';
  const file = zipOf({ ...parts, "xl/workbook.xml": parts["xl/workbook.xml"].replace("</workbook>", addition) });
  expect((await historyIn(file)).lines).toEqual(["a 2026-09-07 5"]);
});

test("a date that is merged over rows holds for each, and an amount counts once", async () => {
  const rows = [
    ["date", "site", "kg"],
    ["2026-10-01", "a", 5],
    [null, "b", 6],
    ["2026-10-02", "a", 9],
    [null, "b"],
  ];
  const parts: Record<string, string> = workbookParts({ S: rows });
  const merges = ["A2:A3", "A4:A5", "C4:C5"].map((range) => `<mergeCell ref="${range}"/>`).join("");
  const sheet = "xl/worksheets/sheet1.xml";
  parts[sheet] = parts[sheet].replace("</worksheet>", `<mergeCells>${merges}</mergeCells></worksheet>`);
  expect((await historyIn(zipOf(parts))).lines).toEqual(["a 2026-10-01 5", "b 2026-10-01 6", "a 2026-10-02 9"]);
});
