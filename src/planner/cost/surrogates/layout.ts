import type { Routes, Instance } from "../../instance.js";
import { positionsOf } from "../../timetable/stops.js";

export const UNROUTED = -1;

/** The tours that the search is working on, and where each site stands in them. Position 0 is a tour's start. */
export class Layout {
  readonly places: readonly Int32Array[];
  readonly lengths: Int32Array;
  readonly tourOf: Int32Array;
  readonly positionOf: Int32Array;
  /** For each tour, the places at which it can unload. One may stand in the tours many times, so it counts as unrouted. */
  readonly tips: readonly (readonly number[])[];
  private readonly siteCount: number;

  constructor(instance: Instance) {
    const { vehicles, sites, places } = instance;
    this.places = vehicles.map(({ start }) => new Int32Array(positionsOf(instance)).fill(start, 0, 1));
    this.tips = vehicles.map(({ tips }) => tips);
    this.siteCount = sites.length;
    this.lengths = new Int32Array(vehicles.length);
    this.tourOf = new Int32Array(places.length).fill(UNROUTED);
    this.positionOf = new Int32Array(sites.length);
  }

  get routes(): Routes {
    return this.places.map((places, tour) => {
      const route: number[] = [];
      for (let position = 1; position <= this.lengths[tour]; position++) route.push(places[position]);
      return route;
    });
  }

  /** The position of the nearest unloading before or after a stop, by `step`. 0 if there is none. */
  unloadingFrom(tour: number, position: number, step: 1 | -1): number {
    for (let other = position + step; other > 0 && other <= this.lengths[tour]; other += step) {
      if (this.places[tour][other] >= this.siteCount) return other;
    }
    return 0;
  }

  /** Unroutes every stop after the first `length`. */
  cut(tour: number, length: number): void {
    const places = this.places[tour];
    for (let position = length + 1; position <= this.lengths[tour]; position++) {
      this.tourOf[places[position]] = UNROUTED;
    }
    this.lengths[tour] = length;
  }

  append(tour: number, site: number): void {
    const position = ++this.lengths[tour];
    this.places[tour][position] = site;
    if (site >= this.siteCount) return;
    this.tourOf[site] = tour;
    this.positionOf[site] = position;
  }
}
