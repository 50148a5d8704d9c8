import { expect, test } from "vitest";
import { plan } from "../../src/planner/plan.js";
import { idsOf, secondsOfOrder, town } from "../support/towns.js";

const quick = { effort: "quick" } as const;

test.each(["bins", "jobs"] as const)("a given tour (%s) is kept, and forecast under the best rule for it", (kind) => {
  const stops = ["s4", "s1", "s7", "s2", "s9", "s0"];
  const problem = { ...town(kind, 10, 3, kind === "jobs" ? 2 : 9), crews: [{ id: "1", stops }] };
  const made = plan(problem);
  expect(idsOf(made)).toEqual(stops);
  expect(made.forecast.expectedSeconds).toBeCloseTo(secondsOfOrder(problem, stops), 6);
});

test("a given stop that breaks a limit stays, is passed over, and is named with the limit", () => {
  const at = (id, x, more = {}) => ({ id, x, y: 0, demand: 1, ...more });
  const sites = [at("a", 10), at("shut", 12, { open: [{ fromSeconds: 0, toSeconds: 5 }] }), at("far", 90), at("b", 14)];
  const made = plan({
    ...town("bins", 0, 1, 2),
    depot: { x: 0, y: 0 },
    sites,
    crews: [{ id: "van", shiftSeconds: 50, stops: ["a", "shut", "far", "b"] }],
  });
  expect(made.tours[0].stops.map(({ chanceOfVisit }) => chanceOfVisit)).toEqual([1, 0, 0, 1]);
  expect(made.forecast.expectedSeconds).toBe(28);
  expect(made.warnings).toEqual([
    'Crew van comes after closing time to "shut".',
    'Crew van has no time in its shift for "far".',
  ]);
});

test.each([
  ["bins", 30, "best"],
  ["jobs", 30, "best"],
  ["bins", 6, "best"],
  ["bins", 30, "paper"],
] as const)(
  "pinned stops keep their crew and order, and first stops come first (%s, %i sites, %s)",
  (kind, size, strategy) => {
    const crews = [
      { id: "a", firstStops: ["s5", "s0"], pinnedStops: ["s3", "s1"] },
      { id: "b", pinnedStops: ["s2"] },
    ];
    const { tours } = plan({ ...town(kind, size, 2), crews }, { ...quick, strategy });
    const [a, b] = tours.map(({ stops }) =>
      stops.filter(({ chanceOfVisit }) => chanceOfVisit > 0.999999).map(({ siteId }) => siteId),
    );
    expect(a.slice(0, 2)).toEqual(["s5", "s0"]);
    expect(a.filter((id) => ["s1", "s2", "s3"].includes(id))).toEqual(["s3", "s1"]);
    expect(b).toContain("s2");
  },
);

test("a stop that is no site, or that is listed twice, is refused by name", () => {
  const planned = (crew) => () => plan({ ...town("bins", 3, 1), crews: [{ id: "a", ...crew }] });
  expect(planned({ stops: ["s0", "x"] })).toThrow('crews[0].stops: "x" is not one of the sites');
  expect(planned({ firstStops: ["s0"], pinnedStops: ["s0"] })).toThrow('crews[0].pinnedStops: "s0" is listed twice');
});

test("a given stop that fits only on the days with no unloading breaks no limit", () => {
  const demand = { values: [0, 10], probabilities: [0.1, 0.9] };
  const sites = ["a", "b", "c"].map((id, index) => ({ id, x: index + 1, y: 0, demand }));
  const crews = [{ id: "van", capacity: 10, unloadSeconds: 100, shiftSeconds: 50, stops: ["a", "b", "c"] }];
  const made = plan({ ...town("bins", 0, 1, 10), depot: { x: 0, y: 0 }, sites, crews });
  expect(made.tours[0].stops[1].chanceOfVisit).toBeCloseTo(0.1, 1);
  expect(made.warnings).toEqual([]);
});
