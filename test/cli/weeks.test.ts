import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it } from "vitest";
import { dateAt } from "../support/made-up-history.js";
import { runPiped } from "../support/piped-command.js";

const folder = mkdtempSync(join(tmpdir(), "weeks-"));
function file(name: string, lines: string[]): string {
  writeFileSync(join(folder, name), lines.join("\n"));
  return join(folder, name);
}

/** One bin gains 30 a day and holds 100, so a weekly round loses 110 each time. The other gains 2. */
const DEPOT = [
  ...["--sites", file("sites.csv", ["id,lat,lon,capacity", "fast,50.01,8,100", "slow,49.99,8,100"])],
  "--history",
  file("history.csv", [
    "site,date,value",
    ...Array.from({ length: 14 }, (_, at) => `fast,${dateAt(2 * at + 1)},60`),
    ...[6, 13, 20, 27].map((day) => `slow,${dateAt(day)},14`),
  ]),
  ...["--depot", "50,8", "--collect", "0", "--fills-up", "--stop-seconds", "300", "--visit-every-days", "14"],
];

it("simulate --weeks shows what each price of overflow buys, beside fixed rounds and a rule of thumb", () => {
  const flags = ["simulate", "--weeks", "3", ...DEPOT, "--overflow-seconds-per-unit", "1,200"];
  const [cheap, dear, rounds, rule] = JSON.parse(runPiped([...flags, "--json"]).stdout).map(({ total }) => total);
  expect(dear.lost).toBeLessThan(20);
  expect(cheap.lost).toBeGreaterThan(200);
  expect(cheap.seconds).toBeLessThan(dear.seconds / 2);
  expect(rounds.lost).toBeGreaterThan(200);
  expect([cheap.late, dear.late, rule.late]).toEqual([0, 0, 0]);
  expect(runPiped(flags).stdout).toMatch(/Overflow.*\nquotaroute, overflow at 1 s +\|.{3}\| +[\d.]+ +#+\n/);
});

it("plan says why each stop is on it", () => {
  const { stdout } = runPiped(["plan", ...DEPOT, "--date", dateAt(41), "--effort", "quick"]);
  expect(stdout).toMatch(/slow .* due today/);
});

it.each([
  [["simulate"], "Give a problem file, or --weeks"],
  [["simulate", "examples/repair-jobs.json", "--weeks", "2"], "--weeks: does not go with a problem file"],
  [["plan", ...DEPOT, "--overflow-seconds-per-unit", "1,2"], "must be one price"],
])("%j exits 2 and names the cause", (flags, message) => {
  const { status, stderr } = runPiped(flags);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
