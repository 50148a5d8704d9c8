// The rooted metric (V, d) of section 1.1, made from one crew's view of an instance.
import type { LegSeconds } from "../../model/leg-seconds.js";
import type { Vehicle } from "../../driving/vehicle.js";
import type { Instance } from "../instance.js";
import { inUnitsOf } from "./unit-free.js";

/** The vertices are 0 to `root` − 1. The root is the crew's start when left, and its end when entered. */
export interface Network {
  root: number;
  /** The drive and the stop at its end. Infinity if it cannot be driven. */
  leg: (from: number, to: number) => number;
}

/** The seconds from a crew's start to the end of its stop at a site, and from there to where its day ends. */
export interface Trip {
  site: number;
  out: number;
  home: number;
}

/** Up to here the legs are worked out once and kept, in 16 MB at most. */
const MOST_TABULATED = 2000;

/** A trip to each of `sites` that has one. A matrix may break the triangle inequality, so there it may pass others. */
export function tripsTo(instance: Instance, vehicle: Vehicle, sites: readonly number[]): Trip[] {
  const { legSeconds, stopSeconds } = instance;
  const visit: LegSeconds = (from, to) => legSeconds(from, to) + stopSeconds[to];
  const out = sites.map((site) => visit(vehicle.start, site));
  const home = sites.map((site) => vehicle.homeSeconds[site]);
  if (instance.problem.travel.kind === "matrix") {
    shortenByDetours(out, (via, to) => visit(sites[via], sites[to]));
    shortenByDetours(home, (via, from) => visit(sites[from], sites[via]));
  }
  return sites
    .map((site, index) => ({ site, out: out[index], home: home[index] }))
    .filter((trip) => trip.out + trip.home < Infinity);
}

/** Vertex i is the site of `trips[i]`, and lengths are in units of `unitSeconds`. */
export function networkOf({ legSeconds, stopSeconds }: Instance, trips: readonly Trip[], unitSeconds: number): Network {
  const root = trips.length;
  const sites = Int32Array.from(trips, (trip) => trip.site);
  const seconds: LegSeconds = (from, to) => {
    if (from === to) return 0;
    if (from === root) return trips[to].out;
    return to === root ? trips[from].home : legSeconds(sites[from], sites[to]) + stopSeconds[sites[to]];
  };
  const leg: Network["leg"] = (from, to) => inUnitsOf(unitSeconds, seconds(from, to));
  return { root, leg: root > MOST_TABULATED ? leg : tabulated(root + 1, leg) };
}

/** The length of the tour from the root through `vertices` and back. */
export function lengthOf({ root, leg }: Network, vertices: readonly number[]): number {
  let length = 0;
  let from = root;
  for (const to of vertices) {
    length += leg(from, to);
    from = to;
  }
  return length + leg(from, root);
}

/** Dijkstra's algorithm on a dense graph, in place, from the direct `seconds` to each vertex. */
function shortenByDetours(seconds: number[], step: LegSeconds): void {
  const open = seconds.map((_, vertex) => vertex);
  while (open.length > 0) {
    const nearest = open.reduce((best, vertex, at) => (seconds[vertex] < seconds[open[best]] ? at : best), 0);
    const [via] = open.splice(nearest, 1);
    for (const vertex of open) seconds[vertex] = Math.min(seconds[vertex], seconds[via] + step(via, vertex));
  }
}

function tabulated(size: number, leg: Network["leg"]): Network["leg"] {
  const table = new Float32Array(size * size);
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++) table[from * size + to] = leg(from, to);
  }
  return (from, to) => table[from * size + to];
}
