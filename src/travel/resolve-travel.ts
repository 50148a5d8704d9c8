import { InputError } from "../model/input-error.js";
import { STRAIGHT_LINE_DEFAULTS } from "../model/leg-seconds.js";
import { openEngine, type EngineAccess } from "./open-engine.js";
import { onStraightLines } from "./parse-requested-problem.js";
import { problemOnRoads, type ResolvedProblem } from "./problem-on-roads.js";
import { DEFAULT_MAX_SNAP_METRES, isRoadTravel, type RequestedProblem } from "./requested-travel.js";
import type { RoadCache } from "./road-cache.js";
import { RoadEngineError } from "./road-engine.js";

/** Four million pairs: 400 requests to OSRM or 1,600 to Valhalla, and about 25 MB in the frozen problem. */
export const MAX_ROAD_SITES = 2_000;

export interface TravelOptions extends EngineAccess {
  cache?: RoadCache;
}

/**
 * Makes a problem that the planner can take: road travel becomes a matrix, and any other passes through. Throws an
 * `InputError` if the problem is at fault, a `RoadEngineError` if the engine is, and the signal's reason on a cancel.
 */
export async function resolveTravel(requested: RequestedProblem, options: TravelOptions): Promise<ResolvedProblem> {
  const { travel, sites } = requested;
  if (!isRoadTravel(travel)) return { problem: { ...requested, travel }, warnings: [] };
  if (sites.length > MAX_ROAD_SITES) {
    const limit = `${travel.kind} travel takes at most ${MAX_ROAD_SITES} sites, not ${sites.length}`;
    throw new InputError({ field: "sites", message: `${limit}: plan for fewer, or use straightLine travel` });
  }
  const straight = onStraightLines(requested, travel);

  const over = new AbortController();
  const signal = AbortSignal.any(options.signal ? [over.signal, options.signal] : [over.signal]);
  const roads = { ...openEngine(travel, { ...options, signal }), cache: options.cache };
  try {
    return await problemOnRoads(straight, roads, travel.maxSnapMetres ?? DEFAULT_MAX_SNAP_METRES);
  } catch (error) {
    if (!(error instanceof RoadEngineError && travel.allowStraightLines)) throw error;
    const { speedKmh, detourFactor } = STRAIGHT_LINE_DEFAULTS;
    const instead = `straight lines at ${speedKmh} km/h, with a detour factor of ${detourFactor}`;
    return { problem: straight, warnings: [`${error.message}. This plan uses ${instead}, and not real roads.`] };
  } finally {
    // After one request has failed, the others that are under way are of no use.
    over.abort();
  }
}
