import { expect, test } from "vitest";
import { historyIn, refusalOf, sitesIn } from "../../support/read-files.js";

const HEADER = "id;name;lat;lon\n";
const ROWS = "a;Mill;40,1;5,1\nb;Quay;40,2;5,2\n";
const read = (file) => sitesIn(file, {}, { depot: { lat: 40, lon: 5 } });

test.each([
  ["titles", `Bins of the town, by name\nAs of;2025-03-01\n\n${HEADER}${ROWS}`, []],
  ["a row of units", `${HEADER};;deg;[°]\n${ROWS}`, []],
  ["empty rows", `${HEADER}\n;;;\n${ROWS} \n\n`, []],
  ["its header again, where two files were joined", HEADER + ROWS.replace("\n", `\n${HEADER}`), []],
  ["a count under it", `${HEADER}${ROWS}Summe;2;;`, ["Row 4 was left out as a row of totals."]],
  ["totals that add up the latitudes", `${HEADER}${ROWS}Total;;80,3;10,3`, ["Row 4 was left out as a row of totals."]],
  ["a note under it", `${HEADER}${ROWS}\nSource: the town;;;`, ["Row 5 was left out as a note."]],
])("a table with %s gives the same sites", async (_, file, warnings) => {
  const { sites, reading } = await read(file);
  expect([sites.map(({ id }) => id), reading.rows, reading.warnings]).toEqual([["a", "b"], 2, warnings]);
});

test("a last site that is called Total is a site", async () => {
  expect((await read(`${HEADER}${ROWS}c;Total;40,3;5,3`)).sites).toHaveLength(3);
});

test.each([
  ["a last site with no position", `${HEADER}${ROWS}c;Total Energies;;`],
  ["a last site with nothing but its name", `${HEADER}${ROWS}Old dock;;;`],
  ["totals with data after them", `${HEADER}${ROWS}Total;2;;\nc;Dock;40,3;5,3`],
])("%s does not pass for a footer", async (_, file) => {
  expect((await refusalOf(read(file))).issues).toMatchObject([{ row: 4, field: "lat" }]);
});

test("every bad row is listed by the number that a spreadsheet shows, up to a hundred", async () => {
  const { issues } = await refusalOf(
    historyIn(`Title\n\nsite,date,kg\n${"a,2025-03-01,x\na,2025-03-01,1\n".repeat(150)}`),
  );
  expect(issues.map(({ row }) => row)).toEqual(Array.from({ length: 100 }, (_, index) => 4 + 2 * index));
});
