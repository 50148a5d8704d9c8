import { amongRows, onEarth, STRAIGHT_LINE_DEFAULTS } from "./leg-seconds.js";
import type { Place } from "./place.js";
import type { Problem } from "./problem.js";

/** Metres to drive from one of a list of places to another, by their indexes. Infinity: it cannot be driven. */
export type LegMetres = (from: number, to: number) => number;

/** As `legSecondsAmong`, where the travel can tell distances. A plane has no unit, and a matrix needs its `metres`. */
export function legMetresAmong(problem: Problem, places: readonly Place[]): LegMetres | undefined {
  const { travel } = problem;
  switch (travel.kind) {
    case "plane":
      return undefined;
    case "straightLine":
      return onEarth(places, travel.detourFactor ?? STRAIGHT_LINE_DEFAULTS.detourFactor);
    case "matrix":
      return travel.metres && amongRows(travel.metres, problem, travel.places, places);
  }
}

/** The length of a drive through `places` in their order, less any leg that has no road. */
export function metresAlong(problem: Problem, places: readonly Place[]): number | undefined {
  const metres = legMetresAmong(problem, places);
  if (!metres) return undefined;
  const legs = places.slice(1).map((_, from) => metres(from, from + 1));
  return legs.filter(Number.isFinite).reduce((sum, leg) => sum + leg, 0);
}
