import { afterAll, beforeAll, expect, test } from "vitest";
import { openDatabase, type Database } from "../../src/store/database.js";
import { forgetOldRoads, roadCacheOf } from "../../src/store/road-cache.js";
import { resolveTravel } from "../../src/travel/resolve-travel.js";
import { corner, startMockEngine, townSeconds } from "../support/mock-road-engine.js";
import { createTestDatabase } from "../support/test-database.js";

let db: Database;
beforeAll(async () => {
  db = openDatabase(await createTestDatabase());
});
afterAll(() => db.$disconnect());

const day = (count: number) => new Date(Date.UTC(2027, 0, 1 + count));
const grid = (count: number) =>
  Array.from({ length: count }, (_, at) => ({
    id: `s${at}`,
    ...corner(1 + (at % 40), Math.floor(at / 40)),
    demand: 1,
  }));

async function newDepot(kind: "osrm" | "valhalla") {
  const { id } = await db.depot.create({ data: { id: crypto.randomUUID(), ...corner(0, 0) } });
  const engine = await startMockEngine(kind);
  async function night(sites, travel = {}, { engines } = engine) {
    const before = { pairs: engine.pairs, requests: engine.received.length };
    const resolved = await resolveTravel(
      { goal: { kind: "collect", quota: 1 }, depot: corner(0, 0), travel: { kind, ...travel }, sites },
      { engines, cache: roadCacheOf(db, id, day(0)) },
    );
    return { resolved, pairs: engine.pairs - before.pairs, requests: engine.received.length - before.requests };
  }
  return { engine, night };
}

test("a second night of 1,000 sites asks nothing, and gets the same problem", async () => {
  const { night } = await newDepot("osrm");
  const sites = [
    ...grid(998),
    { id: "buoy", ...corner(-10, 0), demand: 1 },
    { id: "isle", ...corner(0, 600), demand: 1 },
  ];
  const [first, second] = [await night(sites), await night(sites)];
  expect([first.resolved.warnings.length, second.requests]).toEqual([2, 0]);
  expect(JSON.stringify(second.resolved) === JSON.stringify(first.resolved)).toBe(true);
});

test("a night with two new sites asks for their pairs alone", async () => {
  const { night } = await newDepot("valhalla");
  await night(grid(98));
  const sites = grid(100).reverse();
  const { resolved, pairs } = await night(sites);
  expect(pairs).toBe(101 ** 2 - 99 ** 2);
  const places = [corner(0, 0), ...sites];
  const seconds = places.map((from) => places.map((to) => townSeconds(from, to)));
  expect(resolved.problem.travel).toHaveProperty("seconds", seconds);
});

test("a fetch that broke off resumes with what it had", async () => {
  const { engine, night } = await newDepot("valhalla");
  // Snapping and the depot's row and column take three requests, and 150 sites nine tables of 2,500 pairs.
  engine.outage = () => (engine.received.length === 12 ? 404 : undefined);
  await expect(night(grid(150))).rejects.toThrow("HTTP 404");
  expect((await night(grid(150))).pairs).toBeLessThanOrEqual(4 * 2500);
});

test("another profile or another server has times of its own", async () => {
  const { night } = await newDepot("valhalla");
  await night(grid(2));
  expect((await night(grid(2), { profile: "bicycle" })).pairs).toBe(9);
  const other = await startMockEngine("valhalla");
  await night(grid(2), {}, other);
  expect(other.pairs).toBe(9);
});

test("answers are kept for 30 days", async () => {
  const { night } = await newDepot("valhalla");
  const { requests } = await night(grid(2));
  await forgetOldRoads(db, day(30));
  expect((await night(grid(2))).requests).toBe(0);
  await forgetOldRoads(db, day(31));
  expect((await night(grid(2))).requests).toBe(requests);
});
