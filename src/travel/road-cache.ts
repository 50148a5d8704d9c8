/** One reply to a table request. Points are named by `keyOf`. */
export interface RoadTable {
  origins: string[];
  destinations: string[];
  /** Row after row. Infinity: no road leads there. */
  seconds: Float32Array;
  /** Likewise. NaN, or left out: the engine did not tell. */
  metres?: Float32Array;
}

/** How far a point is from the nearest road. null: the engine knows of none. */
export interface RoadSnap {
  point: string;
  metres: number | null;
}

/**
 * Keeps what an engine has answered. `source` names the engine, its server and its profile. Replies are kept whole and
 * never changed, so workers need no lock, a million pairs are a few hundred rows, and a fetch that broke off resumes.
 */
export interface RoadCache {
  readSnaps(source: string, points: string[]): Promise<RoadSnap[]>;
  writeSnaps(source: string, snaps: RoadSnap[]): Promise<void>;
  /** The tables that have one of `points` as an origin, oldest first. */
  readTables(source: string, points: string[]): Promise<RoadTable[]>;
  writeTable(source: string, table: RoadTable): Promise<void>;
}
