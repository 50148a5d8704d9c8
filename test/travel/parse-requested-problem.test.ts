import { expect, test } from "vitest";
import { parseRequestedProblem } from "../../src/travel/parse-requested-problem.js";

const problem = { goal: { kind: "collect", quota: 1 }, depot: { lat: 1, lon: 2 }, sites: [] };

test.each([{ kind: "valhalla", profile: "truck" }, { kind: "straightLine" }])("%j is kept as it is", (travel) => {
  expect(parseRequestedProblem({ ...problem, travel })).toEqual({ ...problem, travel });
});

test.each([
  [{ kind: "osrm", url: "http://127.0.0.1:5000" }, "travel.url: is not a known field"],
  [{ kind: "osrm", profile: "../nearest" }, "travel.profile: must be 1 to 40 letters or digits"],
  [{ kind: "roads" }, /^travel\.kind: .*osrm or valhalla/],
  [undefined, "travel: is required"],
])("%j is refused with its cause", (travel, message) => {
  expect(() => parseRequestedProblem({ ...problem, travel })).toThrow(message);
});
