import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, it } from "vitest";
import { dateAt } from "../support/made-up-history.js";
import { runPiped } from "../support/piped-command.js";

const folder = mkdtempSync(join(tmpdir(), "quotaroute-history-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, lines) {
  writeFileSync(join(folder, name), lines.join("\n"));
  return join(folder, name);
}
/** `rowsOn(day)` gives the day's values by site. */
const history = (name, days, rowsOn, column = "value") => [
  "--history",
  file(name, [
    `site,date,${column}`,
    ...Array.from({ length: days }, (_, day) =>
      Object.entries(rowsOn(day)).map(([site, value]) => `${site},${dateAt(day)},${value}`),
    ).flat(),
  ]),
];

const SITES = file("sites.csv", ["id,lat,lon", "near,50.01,8", "far,49.97,8"]);
const TOWN = ["--sites", SITES, ...["--depot", "50,8", "--speed-kmh", "36", "--detour-factor", "1"]];
/** A hundredth of a degree of latitude, at 10 m/s. "near" lies one such leg to the north, and "far" three to the south. */
const LEG = (6_371_008.8 * Math.PI) / 180 / 100 / 10;
const planOf = (...args) => JSON.parse(runPiped(["plan", ...TOWN, ...args, "--json"]).stdout);

describe("plan --sites --history", () => {
  it("plans a day from the rows before it", () => {
    const moved = history("moved.csv", 20, (day) => ({ near: day < 10 ? 10 : 0, far: 10 }));
    const { tours, forecast } = planOf(...moved, "--collect", "10", "--date", dateAt(10), "--stop-seconds", "60");
    expect(tours[0].stops[0].siteId).toBe("near");
    expect(forecast.expectedSeconds).toBeCloseTo(2 * LEG + 60, 0);
  });

  it("takes a day with no row for a zero only when told to", () => {
    const seldom = history("seldom.csv", 30, (day) => ({ far: 10, ...([2, 15].includes(day) && { near: 10 }) }));
    const firstStop = (...flags) =>
      planOf(...seldom, "--collect", "10", "--date", dateAt(30), ...flags).tours[0].stops[0];
    expect([firstStop().siteId, firstStop("--missing", "zero").siteId]).toEqual(["near", "far"]);
  });

  it("with --fills-up does not go back to the site that was emptied yesterday", () => {
    const inTurn = history("in-turn.csv", 20, (day) => ({ [day % 2 ? "near" : "far"]: 12 }));
    expect(planOf(...inTurn, "--collect", "10", "--date", dateAt(20), "--fills-up").tours[0].stops[0].siteId).toBe(
      "far",
    );
  });

  it("learns how long jobs take, in the stated unit", () => {
    const jobs = history("jobs.csv", 10, () => ({ near: 60, far: 5 }), "duration");
    const { forecast } = planOf(...jobs, "--complete", "1", "--unit", "minutes", "--date", dateAt(10));
    expect(forecast.expectedSeconds).toBeCloseTo(6 * LEG + 300, 0);
  });

  it("warns of a value with extra zeros, and of a history that ended long ago", () => {
    const typed = history("typed.csv", 20, (day) => ({ near: day === 19 ? 4000 : 4, far: 10 }));
    const { tours, warnings } = planOf(...typed, "--collect", "10", "--date", dateAt(100));
    expect(tours[0].stops[0].siteId).toBe("far");
    expect(warnings).toEqual([
      expect.stringContaining("The history ends on 2024-01-20"),
      expect.stringContaining('4000 at "near" on 2024-01-20'),
    ]);
  });

  it("starts from a column of expected amounts, with no history", () => {
    const guessed = file("guessed.csv", ["id,lat,lon,expected", "near,50.01,8,1", "far,49.97,8,100"]);
    expect(planOf("--sites", guessed, "--collect", "10").tours[0].stops[0].siteId).toBe("far");
  });
});

describe("backtest", () => {
  // Both plans go to "near" for 2 legs. On the last day it is empty, and they go on to "far", for 8.
  const past = [...history("past.csv", 10, (day) => ({ near: day < 9 ? 10 : 0, far: 10 })), "--collect", "10"];

  it("shows its progress, the hours saved and how the forecasts held", () => {
    const { status, stdout, stderr } = runPiped(["backtest", ...TOWN, ...past, "--days", "2"]);
    expect([status, stderr]).toEqual([0, "Replayed 2024-01-09 (1 of 2)\nReplayed 2024-01-10 (2 of 2)\n"]);
    expect(stdout).toContain("Saved 0.0 hours");
    expect(stdout).toContain("The forecasts came to 0.40 of the real time.");
    expect(stdout).toContain("50% within their P90");
  });

  it("prints JSON, for the days up to --to", () => {
    const { stdout } = runPiped(["backtest", ...TOWN, ...past, "--days", "1", "--to", dateAt(8), "--json"]);
    expect(JSON.parse(stdout)).toMatchObject({ seconds: expect.closeTo(2 * LEG, 0), days: [{ date: dateAt(8) }] });
  });
});

it.each([
  [["backtest", "--collect", "10"], "--history: is required"],
  [["plan", "--collect", "10"], 'give the sites a column "expected"'],
  [["plan"], "Give one goal"],
  [["plan", "--collect", "10", "--fills-up", "--missing", "zero"], "went on filling"],
])("%j exits 2 and names the cause", ([command, ...flags], message) => {
  const { status, stdout, stderr } = runPiped([command, ...TOWN, ...flags]);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(message);
});
