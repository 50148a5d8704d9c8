import pMap from "p-map";
import type { RoadCache, RoadTable } from "./road-cache.js";
import { isRefusal, keyOf, REQUESTS_AT_ONCE, RoadEngineError, type Point, type RoadEngine } from "./road-engine.js";
import { halvesOf, tilesFor, type Tile } from "./tiling.js";

/** Enough to find any number of sites on islands. Pairs that are too far apart for the engine can take millions. */
const MOST_REFUSALS = 10_000;

/** An engine, and where its answers are kept. */
export interface Roads {
  engine: RoadEngine;
  source: string;
  cache?: RoadCache;
}

/** The driving times among some distinct points, filled from the cache first, and from the engine as they are needed. */
export class RoadMatrix {
  private readonly keys: string[];
  private readonly indexByKey: Map<string, number>;
  /** Row after row. NaN: not known yet. Infinity: no road. */
  private readonly cells: Float32Array;
  private readonly lengths: Float32Array;
  private refusals = 0;

  private constructor(
    private readonly points: Point[],
    private readonly roads: Roads,
  ) {
    this.keys = points.map(keyOf);
    this.indexByKey = new Map(this.keys.map((key, index) => [key, index]));
    this.cells = new Float32Array(points.length ** 2).fill(NaN);
    this.lengths = this.cells.slice();
  }

  static async among(points: Point[], roads: Roads): Promise<RoadMatrix> {
    const matrix = new RoadMatrix(points, roads);
    for (const table of (await roads.cache?.readTables(roads.source, matrix.keys)) ?? []) matrix.absorb(table);
    return matrix;
  }

  indexOf(point: Point): number {
    return this.indexByKey.get(keyOf(point)) ?? -1;
  }

  /** To a tenth of a second, as OSRM gives it. Infinity: no road, or none that was asked for. */
  seconds(from: number, to: number): number {
    if (from === to) return 0;
    const seconds = this.cell(from, to);
    return Number.isNaN(seconds) ? Infinity : Math.round(seconds * 10) / 10;
  }

  /** In whole metres. Infinity: no road. NaN: the engine did not tell. */
  metres(from: number, to: number): number {
    if (from === to) return 0;
    return this.seconds(from, to) < Infinity ? Math.round(this.lengths[from * this.points.length + to]) : Infinity;
  }

  /** Asks the engine for those of the wanted cells that are not known yet. */
  async fetch(wanted: Tile): Promise<void> {
    const { engine, source, cache } = this.roads;
    const tiles = tilesFor(wanted, (from, to) => Number.isNaN(this.cell(from, to)), engine.limits);
    await pMap(
      tiles,
      async (tile) => {
        await this.fetchOrSplit(tile);
        await cache?.writeTable(source, this.tableOf(tile));
      },
      { concurrency: REQUESTS_AT_ONCE },
    );
  }

  /** One pair with no road can make an engine refuse a whole table. Halving finds that pair, and keeps the others. */
  private async fetchOrSplit(tile: Tile): Promise<void> {
    const { rows, columns } = tile;
    const pointsAt = (indexes: number[]): Point[] => indexes.map((index) => this.points[index]);
    try {
      const table = await this.roads.engine.table(pointsAt(rows), pointsAt(columns));
      // OSRM can give a time just below zero for two points on one street.
      rows.forEach((from, row) =>
        columns.forEach((to, column) => {
          const { seconds = Infinity, metres = NaN } = table[row][column] ?? {};
          this.set(from, to, Math.max(0, seconds), Math.max(0, metres));
        }),
      );
    } catch (error) {
      if (!isRefusal(error)) throw error;
      if (error.fault === "noRoad" && ++this.refusals > MOST_REFUSALS) {
        throw new RoadEngineError("broken", `${error.message}. It has refused ${MOST_REFUSALS} requests for this plan`);
      }
      if (rows.length * columns.length > 1) for (const half of halvesOf(tile)) await this.fetchOrSplit(half);
      else if (error.fault === "noRoad") this.set(rows[0], columns[0], Infinity);
      else throw error;
    }
  }

  private absorb({ origins, destinations, seconds, metres }: RoadTable): void {
    const columns = destinations.map((key) => this.indexByKey.get(key));
    origins.forEach((key, row) => {
      const from = this.indexByKey.get(key);
      if (from === undefined) return;
      columns.forEach((to, column) => {
        const at = row * columns.length + column;
        if (to !== undefined) this.set(from, to, seconds[at], metres?.[at]);
      });
    });
  }

  private tableOf({ rows, columns }: Tile): RoadTable {
    return {
      origins: rows.map((index) => this.keys[index]),
      destinations: columns.map((index) => this.keys[index]),
      seconds: Float32Array.from(rows.flatMap((from) => columns.map((to) => this.cell(from, to)))),
      metres: Float32Array.from(rows.flatMap((from) => columns.map((to) => this.metres(from, to)))),
    };
  }

  private cell(from: number, to: number): number {
    return this.cells[from * this.points.length + to];
  }

  private set(from: number, to: number, seconds: number, metres = NaN): void {
    this.cells[from * this.points.length + to] = seconds;
    this.lengths[from * this.points.length + to] = metres;
  }
}
