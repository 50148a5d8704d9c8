/** A position as the engines take it. */
export interface Point {
  lat: number;
  lon: number;
}

/** A drawn road, as [lat, lon] pairs. */
export type Line = [number, number][];

/** The quickest way from one point to another. A server that is set up without distances leaves them out. */
export interface RoadLeg {
  seconds: number;
  metres?: number;
}

/** What a road engine can be asked. Each call is one request, and the caller keeps it within `limits`. */
export interface RoadEngine {
  name: string;
  limits: {
    /** Origins times destinations in one table. */
    tableCells: number;
    /** Points in one request for a table or for snapping. */
    points: number;
    /** Points in one route. */
    routePoints: number;
  };
  /** For each point, the nearest spot on a road, or null if the engine knows of none. */
  snap(points: readonly Point[]): Promise<(Point | null)[]>;
  /** `legs[from][to]`, with null where no road leads. */
  table(origins: readonly Point[], destinations: readonly Point[]): Promise<(RoadLeg | null)[][]>;
  /** One line for each leg of a drive through the points. */
  route(points: readonly Point[]): Promise<Line[]>;
}

/**
 * `tooBig`: the server's limits are lower than the usual ones. `noRoad`: some pair has no road, and the engine refused
 * the whole request for it. `unavailable`: worth another try. `broken`: not.
 */
export type EngineFault = "tooBig" | "noRoad" | "unavailable" | "broken";

/** A road engine gave no answer. The message is for a dispatcher, and never holds the engine's address. */
export class RoadEngineError extends Error {
  override readonly name = "RoadEngineError";

  constructor(
    readonly fault: EngineFault,
    message: string,
  ) {
    super(message);
  }
}

/** Whether smaller requests may succeed where this one was refused. */
export function isRefusal(error: unknown): error is RoadEngineError {
  return error instanceof RoadEngineError && (error.fault === "tooBig" || error.fault === "noRoad");
}

/** A point's name in the cache. Six decimals are about 10 cm, and are all that the engines read. */
export function keyOf({ lat, lon }: Point): string {
  return `${lat.toFixed(6)},${lon.toFixed(6)}`;
}

/** Enough to keep an engine on a few cores busy, and few enough to leave it to others too. */
export const REQUESTS_AT_ONCE = 4;
