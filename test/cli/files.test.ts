import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { learn, readHistory, readSites } from "../../src/index.js";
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

test("a plan names the columns that it does not use, and its sheet has the notes for the driver", () => {
  const sites = saved("noted.csv", "id,lat,lon,demand,notes,Ward\na,52.11,5.1,5,Gate 4711,East");
  const { stdout, stderr } = plan("--sites", sites, "--format", "html");
  expect([stdout.includes("Gate 4711"), stderr]).toEqual([true, `note: ${sites}: Columns not used: "Ward".\n`]);
});

test("a time with an offset falls on the day of the time zone that is given", () => {
  const sites = saved("one.csv", "id,lat,lon\na,52.1,5.1");
  const history = saved("late.csv", "site,date,kg\na,2025-03-01T23:30:00Z,5");
  const { stdout } = plan(
    "--sites",
    sites,
    "--history",
    history,
    "--time-zone",
    "Europe/Amsterdam",
    "--dry-run",
    "--json",
  );
  expect(JSON.parse(stdout).observations).toMatchObject([{ date: "2025-03-02" }]);
});

test("what the package's readers give, its learning takes", async () => {
  const { sites } = await readSites(Buffer.from("id;lat;lon;notes;Ward;opening hours\na;52,1;5,1;Gate;East;24/7"));
  const history = Buffer.from("site;date;kg\na;01/03/2025;40");
  await expect(readHistory(history, { sites })).rejects.toThrow('give dateOrder: "dmy"');
  const { observations } = await readHistory(history, { sites, dateOrder: "dmy" });
  const learned = learn({ sites, observations, measure: "demand", date: "2025-03-02" });
  expect(learned.sites).toMatchObject([{ siteId: "a", basis: { observations: 1 } }]);
});
