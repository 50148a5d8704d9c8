import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, expect, it } from "vitest";
import { readJsonFile } from "../../src/cli/json-file.js";

const folder = mkdtempSync(path.join(tmpdir(), "quotaroute-json-"));
afterAll(() => rmSync(folder, { recursive: true }));

function read(content) {
  const file = path.join(folder, "problem.json");
  writeFileSync(file, content);
  return readJsonFile(file, (input) => input);
}

const TEXT = '{ "name": "Café" }';

it.each([
  ["a byte-order mark", `\uFEFF${TEXT}`],
  ["UTF-16", Buffer.from(`\uFEFF${TEXT}`, "utf16le")],
  ["big-endian UTF-16 with no mark", Buffer.from(TEXT, "utf16le").swap16()],
  ["comments and a trailing comma", '// mine\r\n{ "name": /* ours */ "Café", }'],
])("reads a file with %s as it reads a clean one", async (_, content) => {
  expect(await read(content)).toEqual({ name: "Café" });
});

it.each([
  ["problem.json: is empty", " \n"],
  ["is not JSON: comma expected at line 3, column 3", '{\n  "a": 1\n  "b": 2\n}'],
  ["save it as UTF-8", Buffer.from(TEXT, "latin1")],
  ["nested too deeply", "[".repeat(200_000)],
])('says "%s"', async (message, content) => {
  await expect(read(content)).rejects.toThrow(message);
});
