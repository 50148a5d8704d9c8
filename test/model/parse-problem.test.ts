import { expect, test } from "vitest";
import { legSecondsAmong, metresBetween } from "../../src/model/leg-seconds.js";
import { parseProblem } from "../../src/model/parse-problem.js";

const site = { id: "a", x: 3, y: 4, demand: 1 };
const good = { goal: { kind: "collect", quota: 2 }, depot: { x: 0, y: 0 }, travel: { kind: "plane" }, sites: [site] };
const withSite = (changes) => ({ sites: [{ ...site, ...changes }] });
const matrix = (seconds, places?) => ({ travel: { kind: "matrix", seconds, places } });

test.each([
  [{ goal: undefined }, "goal: is required"],
  [{ formatVersion: 2 }, "formatVersion: comes from a newer quotaroute"],
  [withSite({ stopSecond: 5 }), "sites[0].stopSecond: is not a known field"],
  [withSite({ y: undefined }), "sites[0].y: is required for plane travel"],
  [withSite({ demand: undefined }), "sites[0].demand: is required for the collect goal"],
  [withSite({ demand: "7" }), "sites[0].demand: must be a number, { values, probabilities } or { samples }"],
  [withSite({ demand: { samples: [1, -1] } }), "sites[0].demand.samples[1]: "],
  [withSite({ demand: { values: [1], probabilities: [0.5] } }), "probabilities: must sum to 1, not 0.5"],
  [withSite({ demand: { values: [1, 2], probabilities: [1] } }), "must have one entry for each of the 2 values"],
  [withSite({ open: [{ fromSeconds: 9, toSeconds: 1 }] }), "sites[0].open[0].toSeconds: must not be before"],
  [{ sites: [site, site] }, 'sites[1].id: "a" is already the id of sites[0]'],
  [{ crews: [{ id: "x", quota: 2 }, { id: "y" }] }, "crews[1].quota: is required, since another crew has"],
  [{ crews: [{ id: "x", quota: 3 }] }, "crews: their quotas sum to 3, but the goal's is 2"],
  [{ crews: [{ id: "x", start: "nowhere" }] }, "crews[0].start"],
  [matrix([[0, 1]]), "travel.seconds: must have 2 rows"],
  [matrix([[0, 1], [1]]), "travel.seconds[1]: must have 2 entries"],
  [
    matrix(
      [
        [0, 1],
        [1, 0],
      ],
      ["yard", "b"],
    ),
    "sites[0]: has no row in the matrix",
  ],
])("a faulty problem is refused by its field: %j", (changes, message) => {
  expect(() => parseProblem({ ...good, ...changes })).toThrow(message);
});

test("a matrix with places may list its rows in any order", () => {
  const problem = parseProblem({
    ...good,
    depot: { id: "yard" },
    ...matrix(
      [
        [0, 7],
        [9, 0],
      ],
      ["a", "yard"],
    ),
  });
  expect(legSecondsAmong(problem, [problem.depot, problem.sites[0]])(0, 1)).toBe(9);
});

test("a degree along the equator is a 360th of the way round", () => {
  expect(metresBetween({ lat: 0, lon: 179.5 }, { lat: 0, lon: -179.5 })).toBeCloseTo(
    (2 * Math.PI * 6_371_008.8) / 360,
    4,
  );
});
