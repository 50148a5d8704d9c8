import pMap from "p-map";
import { metresBetween } from "../model/leg-seconds.js";
import type { Roads } from "./road-matrix.js";
import { isRefusal, keyOf, REQUESTS_AT_ONCE, type Point, type RoadEngine } from "./road-engine.js";
import { batchesOf } from "./tiling.js";

/** How far each point is from the nearest road, by its key. Infinity: the engine knows of no road there. */
export async function metresToRoads(points: Point[], { engine, source, cache }: Roads): Promise<Map<string, number>> {
  const snaps = (await cache?.readSnaps(source, points.map(keyOf))) ?? [];
  const known = new Set(snaps.map(({ point }) => point));
  const unknown = points.filter((point) => !known.has(keyOf(point)));
  await pMap(
    // OSRM spends one of a request's points on the origin of its table.
    batchesOf(unknown, engine.limits.points - 1),
    async (batch) => {
      const fresh = (await snapOrSplit(batch, engine)).map((spot, at) => ({
        point: keyOf(batch[at]),
        metres: spot && Math.round(metresBetween(batch[at], spot)),
      }));
      await cache?.writeSnaps(source, fresh);
      snaps.push(...fresh);
    },
    { concurrency: REQUESTS_AT_ONCE },
  );
  return new Map(snaps.map(({ point, metres }) => [point, metres ?? Infinity]));
}

async function snapOrSplit(points: Point[], engine: RoadEngine): Promise<(Point | null)[]> {
  try {
    return await engine.snap(points);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    if (points.length === 1 && error.fault === "noRoad") return [null];
    if (points.length === 1) throw error;
    const [first, second] = batchesOf(points, Math.ceil(points.length / 2));
    return [...(await snapOrSplit(first, engine)), ...(await snapOrSplit(second, engine))];
  }
}
