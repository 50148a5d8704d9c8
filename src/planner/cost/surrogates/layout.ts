import type { Routes, Instance } from "../../instance.js";

export const UNROUTED = -1;

/** The tours that the search is working on, and where each site stands in them. Position 0 is a tour's start. */
export class Layout {
  readonly places: readonly Int32Array[];
  readonly lengths: Int32Array;
  readonly tourOf: Int32Array;
  readonly positionOf: Int32Array;

  constructor({ vehicles, sites }: Instance) {
    this.places = vehicles.map(({ start }) => new Int32Array(sites.length + 1).fill(start));
    this.lengths = new Int32Array(vehicles.length);
    this.tourOf = new Int32Array(sites.length).fill(UNROUTED);
    this.positionOf = new Int32Array(sites.length);
  }

  get routes(): Routes {
    return this.places.map((places, tour) => {
      const route: number[] = [];
      for (let position = 1; position <= this.lengths[tour]; position++) route.push(places[position]);
      return route;
    });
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
    this.tourOf[site] = tour;
    this.positionOf[site] = position;
  }
}
