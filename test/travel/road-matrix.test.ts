import { expect, test } from "vitest";
import { RoadEngineError } from "../../src/travel/road-engine.js";
import { RoadMatrix } from "../../src/travel/road-matrix.js";

async function fetchAll(count: number, table: () => Promise<{ seconds: number }[][]>) {
  const indexes = Array.from({ length: count }, (_, at) => at);
  const engine: any = { limits: { tableCells: 2_500, points: 200 }, table };
  const matrix = await RoadMatrix.among(
    indexes.map((at) => ({ lat: at / 1000, lon: 0 })),
    { engine, source: "test" },
  );
  await matrix.fetch({ rows: indexes, columns: indexes });
  return matrix;
}

test("times keep their tenths, none is below zero, and a place is no time from itself", async () => {
  const matrix = await fetchAll(2, async () => [
    [{ seconds: 3 }, { seconds: 1234.1 }],
    [{ seconds: -0.2 }, { seconds: 0 }],
  ]);
  expect([matrix.seconds(0, 1), matrix.seconds(1, 0), matrix.seconds(0, 0)]).toEqual([1234.1, 0, 0]);
});

test("an engine that finds a road for no table is not asked for every pair", async () => {
  const refusal = new RoadEngineError("noRoad", "Too far");
  await expect(fetchAll(200, () => Promise.reject(refusal))).rejects.toThrow("Too far. It has refused 10000 requests");
});

test("an engine for which one pair is too many fails, and is not taken to have no road", async () => {
  await expect(fetchAll(2, () => Promise.reject(new RoadEngineError("tooBig", "Too many")))).rejects.toThrow(
    "Too many",
  );
});
