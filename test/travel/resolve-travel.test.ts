import { describe, expect, test } from "vitest";
import { crewsOf, endOf, startOf, tipsOf } from "../../src/model/crews.js";
import { legSecondsAmong } from "../../src/model/leg-seconds.js";
import { parseProblem } from "../../src/model/parse-problem.js";
import { MAX_ROAD_SITES, resolveTravel } from "../../src/travel/resolve-travel.js";
import { corner, startMockEngine, townSeconds } from "../support/mock-road-engine.js";

const site = (id, east, north) => ({ id, ...corner(east, north), demand: 1 });
const grid = (count) => Array.from({ length: count }, (_, at) => site(`s${at}`, 1 + (at % 20), Math.floor(at / 20)));
const idsOf = (problem) => problem.sites.map(({ id }) => id);

describe.each(["osrm", "valhalla"] as const)("%s", (kind) => {
  async function resolve(sites, { engineOptions = {}, travel = {}, ...rest }: any = {}) {
    const engine = await startMockEngine(kind, engineOptions);
    const requested = { goal: { kind: "collect", quota: 1 }, depot: corner(0, 0), travel: { kind, ...travel }, sites };
    const { problem, warnings } = await resolveTravel({ ...requested, ...rest }, engine);
    return { problem: parseProblem(JSON.parse(JSON.stringify(problem))) as any, warnings, engine };
  }

  test("road travel becomes a matrix with each direction's own time, and the legs' lengths", async () => {
    const { problem, warnings } = await resolve([site("a", 2, 0), site("b", 2, 3)]);
    const seconds = [
      [0, 20, 50],
      [30, 0, 30],
      [60, 30, 0],
    ];
    const metres = [
      [0, 200, 500],
      [200, 0, 300],
      [500, 300, 0],
    ];
    expect(problem.travel).toEqual({ kind: "matrix", places: ["depot", "a", "b"], seconds, metres });
    expect(warnings).toEqual([]);
  });

  test("each place to unload gets a row, and keeps its hours", async () => {
    const open = [{ fromSeconds: 60, toSeconds: 600 }];
    const crews = [
      { id: "x", capacity: 1, unloadAt: [{ ...corner(5, 0), open }, "depot"] },
      { id: "y", capacity: 1, unloadAt: [corner(0, 7)] },
    ];
    const { problem } = await resolve([site("a", 2, 0)], { crews });
    const tips = crewsOf(problem).flatMap((crew) => tipsOf(problem, crew));
    const seconds = legSecondsAmong(problem, [problem.sites[0], ...tips]);
    expect([1, 2, 3].map((tip) => seconds(0, tip))).toEqual([30, 30, 100]);
    expect(tips[0].open).toEqual(open);
  });

  test.each([undefined, 300])("more sites than one table holds are tiled (server's limit: %s)", async (tableCells) => {
    const sites = grid(230);
    const { problem } = await resolve(sites, { engineOptions: { tableCells } });
    const places = [corner(0, 0), ...sites];
    expect(problem.travel.seconds).toEqual(places.map((from) => places.map((to) => townSeconds(from, to))));
  });

  test("sites at one point are asked for once, and are no time apart", async () => {
    const { problem, engine } = await resolve([site("a", 2, 0), site("b", 2, 0), site("c", 0, 0)]);
    expect(problem.travel.seconds[1]).toEqual([30, 0, 0, 30]);
    expect(engine.pairs).toBe(kind === "osrm" ? 2 + 4 : 4);
  });

  test("a site far from any road is left out and named with its distance", async () => {
    // Ten blocks of longitude at 10° N: 0.01 × 111,195 m × cos 10° = 1,095 m.
    const sites = [site("a", 1, 0), site("pier", -2, 0), site("buoy", -10, 0)];
    const { problem, warnings } = await resolve(sites);
    expect(idsOf(problem)).toEqual(["a", "pier"]);
    expect(warnings).toEqual([expect.stringMatching(/^Left out 1 site more than 500 m .*: "buoy" \(1095 m\)/)]);
    expect(idsOf((await resolve(sites, { travel: { maxSnapMetres: 1100 } })).problem)).toEqual(["a", "pier", "buoy"]);
  });

  test("a site with lat and lon swapped is left out, and the warning points at them", async () => {
    const { problem, warnings } = await resolve([site("a", 1, 0), { id: "b", lat: 20, lon: 10, demand: 1 }]);
    expect(idsOf(problem)).toEqual(["a"]);
    expect(warnings).toEqual([expect.stringMatching(/"b" .*Check lat and lon/)]);
  });

  test("sites on an island are left out and named, at the cost of a few requests", async () => {
    const { problem, warnings, engine } = await resolve([site("isle", 0, 600), ...grid(120), site("skerry", 1, 601)]);
    expect(idsOf(problem)).toEqual(idsOf({ sites: grid(120) }));
    expect(warnings).toEqual([expect.stringMatching(/^Left out 2 sites with no road .*: "isle", "skerry"\.$/)]);
    // Two searches by halving, each for two among 123, and nine tables.
    expect(engine.received.length).toBeLessThanOrEqual(1 + 2 * (1 + 2 * 2 * 7) + 9);
  });

  test("a site that cannot be left is kept only if the day may end there", async () => {
    const seconds = (from, to) => (from.lon === corner(5, 0).lon ? null : townSeconds(from, to));
    const sites = [site("a", 1, 0), site("trap", 5, 0)];
    const roundTrip = await resolve(sites, { engineOptions: { seconds } });
    expect([idsOf(roundTrip.problem), roundTrip.warnings]).toEqual([["a"], [expect.stringContaining('"trap"')]]);
    const oneWay = await resolve(sites, { engineOptions: { seconds }, returnToDepot: false });
    expect(idsOf(oneWay.problem)).toEqual(["a", "trap"]);
  });

  test("one pair with no road is a null leg, and its site stays", async () => {
    const seconds = (from, to) => (from.lon === 20 && to.lon === corner(5, 0).lon ? null : townSeconds(from, to));
    const { problem, warnings } = await resolve([site("a", 1, 0), site("b", 5, 0)], { engineOptions: { seconds } });
    expect([problem.travel.seconds[0], warnings]).toEqual([[0, 10, null], []]);
  });

  test("a depot far from any road is an error that names it", async () => {
    await expect(resolve([site("a", 1, 0)], { depot: { id: "yard", ...corner(-10, 0) } })).rejects.toThrow(
      /^depot: "yard" \(1095 m\) is more than 500 m from any road/,
    );
  });

  test("crews' starts and ends get rows of their own, even where their ids clash", async () => {
    const { problem } = await resolve([site("a", 1, 0), site("b", 2, 0)], {
      depot: { id: "a", ...corner(0, 0) },
      crews: [
        { id: "1", start: corner(0, 7), end: "b" },
        { id: "2", start: { id: "b", ...corner(0, 9) }, end: "a" },
        { id: "3", start: corner(0, 4) },
      ],
    });
    const drives = crewsOf(problem).map((crew) =>
      legSecondsAmong(problem, [startOf(problem, crew), endOf(problem, crew)!])(0, 1),
    );
    expect(drives).toEqual([90, 90, 40]);
    expect(legSecondsAmong(problem, [problem.depot, problem.sites[0]])(0, 1)).toBe(10);
  });

  test("a crew that is based on the island keeps the island's sites in the problem", async () => {
    const crews = [{ id: "town" }, { id: "island", start: corner(0, 600), end: corner(0, 600) }];
    const isles = Array.from({ length: 30 }, (_, at) => site(`isle ${at}`, at, 601));
    const { problem, warnings, engine } = await resolve([...grid(30), ...isles], { crews });
    const places = [corner(0, 0), ...problem.sites, crews[1].start, crews[1].end];
    expect([problem.sites.length, warnings]).toEqual([60, []]);
    expect(problem.travel.seconds).toEqual(places.map((from) => places.map((to) => townSeconds(from, to))));
    // Only the 2 × 2 × 62 pairs of the two bases may be halved down to single ones, not the 1,800 across the water.
    expect(engine.received.length).toBeLessThan(2 * (2 * 2 * 62));
  });
});

describe("before any request", () => {
  const requested: any = { goal: { kind: "collect", quota: 1 }, depot: corner(0, 0), sites: [site("a", 1, 0)] };

  test("other kinds of travel pass through", async () => {
    const problem = { ...requested, travel: { kind: "straightLine", speedKmh: 30 } };
    expect(await resolveTravel(problem, { engines: {} })).toEqual({ problem, warnings: [] });
  });

  test("an engine that the operator has not set up is an error that names the setting", async () => {
    await expect(resolveTravel({ ...requested, travel: { kind: "valhalla" } }, { engines: {} })).rejects.toThrow(
      "travel.kind: valhalla needs VALHALLA_URL to be set",
    );
  });

  test("too many sites, or a site with no position, are refused", async () => {
    const engine = await startMockEngine("osrm");
    const resolve = (sites) => resolveTravel({ ...requested, travel: { kind: "osrm" }, sites }, engine);
    await expect(resolve(grid(MAX_ROAD_SITES + 1))).rejects.toThrow("at most 2000 sites, not 2001");
    await expect(resolve([{ id: "a", demand: 1 }])).rejects.toThrow("sites[0].lat: is required for osrm travel");
    expect(engine.received).toEqual([]);
  });
});
