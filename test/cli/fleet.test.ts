import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { runCommand } from "../support/command.js";
import { corner, startMockEngine } from "../support/mock-road-engine.js";
import { runPiped } from "../support/piped-command.js";

const folder = mkdtempSync(join(tmpdir(), "quotaroute-test-"));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name: string, content: string | object) {
  writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  return join(folder, name);
}

async function onRoads(...args: string[]) {
  const { url } = await startMockEngine("osrm");
  const { stdout, stderr } = await runCommand(["plan", "--travel", "osrm", "--effort", "quick", ...args], {
    OSRM_URL: url,
  });
  return stdout === "" ? stderr : JSON.parse(stdout);
}

// There and back takes 100 + 150 s to the east, and 100 + 100 s to the north.
const [EAST, NORTH] = [corner(10, 0), corner(0, 10)];
const sites = saved(
  "sites.csv",
  `id,lat,lon,demand,skills\ne,${EAST.lat},${EAST.lon},5,crane\nn,${NORTH.lat},${NORTH.lon},5,`,
);
const FROM_SITES = ["--sites", sites, "--depot", "10,20", "--collect", "10", "--json"];
const driven = ({ tours }) =>
  tours.map(({ stops }) =>
    stops
      .filter((stop) => !stop.reserve)
      .map(({ siteId }) => siteId)
      .join(),
  );

test("two crews with short shifts share the sites of a spreadsheet, on an engine's roads", async () => {
  const made = await onRoads(...FROM_SITES, "--crews", "2", "--shift-hours", "0.1");
  expect([driven(made).sort(), made.forecast.expectedSeconds]).toEqual([["e", "n"], 450]);
});

test("crews from a file go only where their skills allow", async () => {
  const crews = saved("crews.json", [{ id: "van" }, { id: "lorry", skills: ["crane"] }]);
  expect(driven(await onRoads(...FROM_SITES, "--crews", crews, "--shift-hours", "0.1"))).toEqual(["n", "e"]);
});

test("a request to VROOM with no matrix is planned on the engine's roads, and answered in its format", async () => {
  const request = {
    vehicles: [{ id: 1, start: [20, 10], end: [20, 10] }],
    jobs: [{ id: 5, location: [EAST.lon, EAST.lat] }],
  };
  const { summary } = await onRoads(saved("request.json", request), "--format", "vroom");
  expect(summary).toMatchObject({ cost: 250, distance: 2000, unassigned: 0 });
});

test.each([
  [["examples/quotes.json", "--format", "vroom"], "answers a request to VROOM"],
  [["examples/quotes.json", "--travel", "osrm"], "does not go with a problem file"],
  [["examples/vroom/request.json", "--speed-kmh", "30"], "has a matrix of its own"],
])("%j is refused", (args, why) => {
  expect(runPiped(["plan", ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining(why) });
});
