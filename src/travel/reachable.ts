import type { Trip } from "./name-places.js";
import type { RoadMatrix } from "./road-matrix.js";

/** Those of `candidates` that some crew can drive to and then on to its end, directly or by way of the others. */
export function reachableAmong(candidates: number[], trips: Trip[], matrix: RoadMatrix): Set<number> {
  const leadsTo = (from: number, to: number): boolean => matrix.seconds(from, to) < Infinity;
  const reachable = new Set<number>();
  for (const { start, end } of trips) {
    const there = spread(matrix.indexOf(start), candidates, leadsTo);
    const back = end && spread(matrix.indexOf(end), candidates, (from, to) => leadsTo(to, from));
    for (const point of there) if (back === null || back.has(point)) reachable.add(point);
  }
  return reachable;
}

function spread(origin: number, candidates: number[], isJoined: (from: number, to: number) => boolean): Set<number> {
  const reached = new Set([origin]);
  let left = candidates;
  for (const from of reached) {
    for (const to of left) if (isJoined(from, to)) reached.add(to);
    left = left.filter((point) => !reached.has(point));
  }
  return reached;
}
