import { mkdtemp, rm, truncate, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { FILE_LIMITS } from "../../../src/files/limits.js";
import { readSites } from "../../../src/files/sites/read-sites.js";
import { refusalOf, sitesIn } from "../../support/read-files.js";

test.each([
  ["the file is empty", " \r\n"],
  ["no rows under it", "id,lat,lon\n,,\n"],
  ["old Excel workbook", Buffer.from("d0cf11e0a1b11ae1", "hex")],
  ["compressed with gzip", gzipSync("id,lat,lon")],
  ["a PDF document", "%PDF-1.7"],
  ["a web page or XML", '<?xml version="1.0"?><rss/>'],
  ["a web page or XML", '<html lang="en">\n<table>'],
  ["it is not a table", Buffer.from("89504e470d0a1a0a0102030405060708", "hex")],
  ["curl --data-binary", '--cut\r\nContent-Disposition: form-data; name="file"\r\n\r\nPK\x03\x04\x01\x02\x03\x04'],
])("what cannot be read is refused with its cause: %s", async (cause, file) => {
  expect((await refusalOf(sitesIn(file))).message).toContain(cause);
});

test("a file past the limit is refused by its size alone", async () => {
  const folder = await mkdtemp(join(tmpdir(), "quotaroute-test-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  const path = join(folder, "sites.csv");
  await writeFile(path, "id,lat,lon\n");
  await truncate(path, FILE_LIMITS.bytes + 1);
  expect((await refusalOf(readSites(path, {}, { style: "flags" }))).message).toContain("larger than 200 MB");
});

test("JSON has a lower limit, since it is parsed whole", async () => {
  const file = Buffer.alloc(FILE_LIMITS.documentBytes + 1, "[{},");
  expect((await refusalOf(sitesIn(file))).message).toBe("JSON may be 20 MB at most: give a larger file as CSV");
});
