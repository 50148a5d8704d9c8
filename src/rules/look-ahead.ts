import { beginOfVisit, isInTime } from "../model/clock.js";
import type { Route } from "./route.js";

/** When a crew that leaves `from` at `seconds` has made its stop at `to`. Infinity if it cannot get there in time. */
export function readyAt({ problem, legSeconds }: Route, from: number, seconds: number, to: number): number {
  const { open, stopSeconds = 0 } = problem.sites[to];
  return beginOfVisit(open, seconds + legSeconds(from, to)) + stopSeconds;
}

/** The seconds straight home, or on along the tour where that leg cannot be driven. */
export function wayHome({ places, positions, problem, legSeconds, homeSeconds }: Route, place: number): number {
  let seconds = 0;
  for (let next = (positions[place] ?? -1) + 1; ; place = places[next++]) {
    const home = homeSeconds(place);
    if (home < Infinity || next === places.length) return seconds + home;
    seconds += legSeconds(place, places[next]) + (problem.sites[places[next]].stopSeconds ?? 0);
  }
}

/** When a crew that leaves `from` at `seconds` is home by way of `stops`, with no job done. Infinity if it misses one. */
export function homeAt(route: Route, from: number, seconds: number, stops: readonly number[]): number {
  for (const to of stops) {
    seconds = readyAt(route, from, seconds, to);
    from = to;
  }
  return seconds + wayHome(route, from);
}

export function isWithinShift({ shiftSeconds }: Route, endSeconds: number): boolean {
  return endSeconds < Infinity && isInTime(endSeconds, shiftSeconds);
}

/** Those of `stops` that a crew can make one after another, passing over any that it cannot. */
export function stopsInReach(route: Route, from: number, seconds: number, stops: readonly number[]): number[] {
  return stops.filter((to) => {
    const ready = readyAt(route, from, seconds, to);
    if (!isWithinShift(route, ready + wayHome(route, to))) return false;
    [from, seconds] = [to, ready];
    return true;
  });
}
