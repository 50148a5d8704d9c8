import { expect, test } from "vitest";
import { openEngine } from "../../src/travel/open-engine.js";
import { roadShapes } from "../../src/travel/road-shapes.js";
import { corner, startMockEngine, townShape } from "../support/mock-road-engine.js";

test.each(["osrm", "valhalla"] as const)("%s draws every leg of a long tour that has a road", async (kind) => {
  const { engine } = openEngine({ kind }, await startMockEngine(kind));
  const points = Array.from({ length: 600 }, (_, at) => corner(at, at === 42 ? 600 : at % 2));
  const expected = points.slice(1).map((to, at) => (at === 41 || at === 42 ? null : townShape(points[at], to)));
  expect(await roadShapes(points, engine)).toEqual(expected);
  expect(await roadShapes(points.slice(0, 1), engine)).toEqual([]);
});
