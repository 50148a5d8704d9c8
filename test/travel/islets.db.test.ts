import { expect, onTestFinished, test } from "vitest";
import { openDatabase } from "../../src/store/database.js";
import { roadCacheOf } from "../../src/store/road-cache.js";
import { resolveTravel } from "../../src/travel/resolve-travel.js";
import { corner, startMockEngine } from "../support/mock-road-engine.js";
import { createTestDatabase } from "../support/test-database.js";

const TOWN = { id: "town", ...corner(3, 0), demand: 1 };
const ISLET = { id: "islet", ...corner(-100, 2), demand: 1 };

/** Plans on one cache, so that a later plan asks only about its new sites. */
async function plannerFrom(kind: "osrm" | "valhalla", depot: { lat: number; lon: number }) {
  const db = openDatabase(await createTestDatabase());
  onTestFinished(() => db.$disconnect());
  await db.depot.create({ data: { id: "yard", ...depot } });
  const options = { ...(await startMockEngine(kind)), cache: roadCacheOf(db, "yard", new Date()) };
  return (sites: (typeof TOWN)[]) =>
    resolveTravel({ goal: { kind: "collect", quota: 1 }, depot, travel: { kind }, sites }, options);
}

test.each(["osrm", "valhalla"] as const)("%s: a site on an islet that is added later is left out", async (kind) => {
  const resolve = await plannerFrom(kind, corner(0, 0));
  await resolve([TOWN]);
  const { problem, warnings } = await resolve([TOWN, ISLET]);
  expect(problem.sites).toEqual([TOWN]);
  expect(warnings).toEqual([expect.stringMatching(/^Left out 1 site .*"islet"/)]);
});

test.each([[[]], [[ISLET]]])("osrm: a depot on the islet serves its own sites, and not the town", async (earlier) => {
  const resolve = await plannerFrom("osrm", corner(-100, 0));
  if (earlier.length > 0) await resolve(earlier);
  const { problem, warnings } = await resolve([TOWN, ISLET]);
  expect(problem).toMatchObject({
    sites: [ISLET],
    travel: {
      seconds: [
        [0, 20],
        [20, 0],
      ],
    },
  });
  expect(warnings).toEqual([expect.stringMatching(/^Left out 1 site with no road .*"town"/)]);
});
