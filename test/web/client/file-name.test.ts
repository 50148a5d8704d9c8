import { expect, test } from "vitest";
import { fileNameIn } from "../../../src/web/client/file-name.js";

test.each([
  ["attachment; filename=yard-1.gpx", "yard-1.gpx"],
  ['attachment; filename="north yard.csv"', "north yard.csv"],
  ['attachment; filename="a\\"b;c.csv"', 'a"b;c.csv'],
  [`attachment; filename="D?p?t.csv"; filename*=UTF-8''D%C3%A9p%C3%B4t.csv`, "Dépôt.csv"],
  ["", ""],
])("a download under %j is saved as %j", (header, name) => {
  expect(fileNameIn(header)).toBe(name);
});
