import { expect, test } from "vitest";
import { FILE_LIMITS } from "../../../src/files/limits.js";
import { historyIn, refusalOf, sitesIn } from "../../support/read-files.js";

const SITES = [
  { id: "007", name: "Mill, old", lat: 52.1, lon: 5.1 },
  { id: "b", lat: 52.25, lon: 5.2 },
];

test.each(
  Object.entries({
    commas: 'id,name,lat,lon\n007,"Mill, old",52.1,5.1\nb,,52.25,5.2\n',
    "semicolons and decimal commas": "id;name;lat;lon\r\n007;Mill, old;52,1;5,1\r\nb;;52,25;5,2\r\n",
    "commas and quoted decimal commas": 'id,name,lat,lon\n007,"Mill, old","52,1","5,1"\nb,,"52,25","5,2"',
    "tabs, with quotes and an empty cell": 'id\tname\tlat\tlon\n007\t"Mill, old"\t52.1\t5.1\nb\t\t52.25\t5.2\n',
    "bars and old Mac line ends": "id|name|lat|lon\r007|Mill, old|52.1|5.1\rb||52.25|5.2",
    "a byte-order mark before a quoted first header":
      '\ufeff"id","name",lat,lon\n007,"Mill, old",52.1,5.1\nb,,52.25,5.2',
    "Excel's sep= line": "sep=;\nid;name;lat;lon\n007;Mill, old;52.1;5.1\nb;;52.25;5.2",
    "padding around quotes": 'id , name , lat , lon\n007 , "Mill, old" , 52.1 , 5.1\nb , , 52.25 , 5.2',
    "an id that is guarded from Excel": 'id,name,lat,lon\n="007","Mill, old",52.1,5.1\nb,,52.25,5.2',
    "a separator after each row": 'id,name,lat,lon\n007,"Mill, old",52.1,5.1,\nb,,52.25,5.2,\n\x1a',
    "a line break in a cell": 'id,name,lat,lon\n007,"Mill,\nold",52.1,5.1\nb,,52.25,5.2',
  }),
)("a file with %s is read as a clean one is", async (_, file) => {
  expect((await sitesIn(file)).sites).toEqual(SITES);
});

test("quoted cells are read whole wherever the file's chunks are cut", async () => {
  const rows = Array.from({ length: 3000 }, (_, index) => `${index},"é ""${index}"",\r\nend",52.1,5.1\r\n`);
  const { sites } = await sitesIn(`id,name,lat,lon\r\n${rows.join("")}`);
  expect(sites.map(({ name }) => name)).toEqual(rows.map((_, index) => `é "${index}", end`));
});

test.each([
  ["never closed", 'id,name,lat,lon\na,Mill,52.1,5.1\nb,"Quay,52.1,5.1\nc,Dock,52.1,5.1\n'],
  ["closed by chance, rows later", 'id,name,lat,lon\na,Mill,52.1,5.1\nb,"Quay,52.1,5.1\nc,"Dock",52.1,5.1\n'],
])("a quote that is %s is refused with its row", async (_, file) => {
  expect((await refusalOf(sitesIn(file))).message).toMatch(/^row 3: a quote/);
});

test.each([
  ["past the last column", "site,date,kg\na,2025-03-01,7\nb,2025-03-01,1,5\n"],
  ["into an empty last column", "site,date,kg,note\na,2025-03-01,7,\nb,2025-03-01,1,5,\n"],
])("a decimal comma that splits a number %s is refused", async (_, file) => {
  expect((await refusalOf(historyIn(file))).message).toMatch(/^row 3: .*put quotes around cells that hold a comma/);
});

test("a row past the limit is refused", async () => {
  const file = `id,lat,lon\n${"x".repeat(2 * FILE_LIMITS.rowCharacters)}`;
  expect((await refusalOf(sitesIn(file))).message).toBe("row 2: is longer than 1 MB, which is the limit for a row");
});
