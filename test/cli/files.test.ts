import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { ROOT, runPiped } from "../support/piped-command.js";
import { workbook } from "../support/workbook.js";

const folder = mkdtempSync(join(tmpdir(), "quotaroute-test-"));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, content: string | Uint8Array) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const plan = (...args: string[]) => runPiped(["plan", "--depot", "52.1,5.1", "--collect", "5", ...args]);

test("the dry run on the page about files prints what the page shows", () => {
  const [, command, printed] = /^\$ quotaroute (.*)\n([^]*?)```/m.exec(readFileSync(`${ROOT}docs/files.md`, "utf8"))!;
  expect(runPiped(command.split(" "))).toEqual({ status: 0, stdout: printed, stderr: "" });
});

test("a refusal names the file, the row and the flag, and with that flag the plan is exported", () => {
  const sites = saved("swapped.csv", "id;name;lat;lon;demand\na;=Mill;5,1;52,2;5");
  expect(plan("--sites", sites)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/swapped.csv: row 2: .*--coordinates swapped/),
  });
  expect(plan("--sites", sites, "--coordinates", "swapped", "--format", "csv").stdout).toContain(
    "\r\n1,1,a,'=Mill,52.2,5.1,",
  );
});

test("the sites and the history may be two sheets of one workbook, each among others", () => {
  const sites = (id) => [
    ["id", "lat", "lon"],
    [id, 52.1, 5.1],
  ];
  const visits = (kg) => [
    ["site", "date", "kg"],
    ["b", "2025-03-01", kg],
  ];
  const file = saved(
    "all.xlsx",
    workbook({ Old: sites("a"), New: sites("b"), Planned: visits(1), Weighed: visits(2) }),
  );
  const { stdout } = plan(
    "--sites",
    file,
    "--history",
    file,
    "--sheet",
    "New",
    "--history-sheet",
    "Weighed",
    "--dry-run",
    "--json",
  );
  expect(JSON.parse(stdout)).toMatchObject({ sites: [{ id: "b" }], observations: [{ value: 2 }] });
});
