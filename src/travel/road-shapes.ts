import pMap from "p-map";
import { isRefusal, REQUESTS_AT_ONCE, type Line, type Point, type RoadEngine } from "./road-engine.js";

/** The road along each leg of a drive through `points`, for a map. null: the engine finds none. */
export async function roadShapes(points: readonly Point[], engine: RoadEngine): Promise<(Line | null)[]> {
  const stretches = stretchesOf(points, engine.limits.routePoints - 1);
  return (await pMap(stretches, (stretch) => routeOrSplit(stretch, engine), { concurrency: REQUESTS_AT_ONCE })).flat();
}

/** Each stretch begins at the last point of the one before it. */
function stretchesOf(points: readonly Point[], legs: number): Point[][] {
  const count = Math.ceil((points.length - 1) / legs);
  return Array.from({ length: count }, (_, at) => points.slice(at * legs, (at + 1) * legs + 1));
}

async function routeOrSplit(points: Point[], engine: RoadEngine): Promise<(Line | null)[]> {
  try {
    return await engine.route(points);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    if (points.length === 2) return [null];
    const [first, second] = stretchesOf(points, Math.ceil((points.length - 1) / 2));
    return [...(await routeOrSplit(first, engine)), ...(await routeOrSplit(second, engine))];
  }
}
