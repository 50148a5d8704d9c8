import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { runCommand } from "../support/command.js";
import { corner, startMockEngine } from "../support/mock-road-engine.js";

const folder = mkdtempSync(path.join(tmpdir(), "quotaroute-roads-"));
afterAll(() => rmSync(folder, { recursive: true }));

const file = path.join(folder, "problem.json");
const sites = [
  { id: "east", ...corner(4, 0), demand: 1 },
  { id: "north", ...corner(0, 4.4), demand: 1 },
  { id: "isle", ...corner(0, 600), demand: 1 },
];
writeFileSync(
  file,
  JSON.stringify({ goal: { kind: "collect", quota: 1 }, depot: corner(0, 0), travel: { kind: "osrm" }, sites }),
);

test("a problem that names an engine is planned on its times, with no database", async () => {
  const { url } = await startMockEngine("osrm");
  const { stdout, stderr } = await runCommand(["plan", file, "--json"], { OSRM_URL: url });
  const { tours, forecast, warnings } = JSON.parse(stdout);
  // East is nearer, but the way back west is slow: 40 + 60 s, against 40 + 40 s.
  expect([tours[0].stops[0].siteId, forecast.expectedSeconds]).toEqual(["north", 80]);
  expect([warnings[0], stderr]).toEqual(Array(2).fill(expect.stringContaining('"isle"')));
});

test("an engine that is not set is bad input, and one that fails is a failure, each in one line", async () => {
  const engine = await startMockEngine("osrm");
  engine.outage = () => 404;
  expect(await runCommand(["plan", file], {})).toMatchObject({
    code: 2,
    stderr: "error: travel.kind: osrm needs OSRM_URL to be set\n",
  });
  expect(await runCommand(["plan", file], { OSRM_URL: engine.url })).toMatchObject({
    code: 1,
    stderr: "error: OSRM answered with HTTP 404: check its address in the settings\n",
  });
});
