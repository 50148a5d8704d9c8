import type { Site } from "../../model/site.js";
import type { Fleet } from "../rota/fleet.js";
import type { Legs } from "../rota/legs.js";

/** A day's stops are a part of all the sites, so the next one is about as far as the site that is this near in rank. */
const RANK_OF_THE_NEXT_STOP = 4;
/** How full vans come back, and how much of a shift is used, when nothing presses. */
const USUAL_USE = 0.85;

/** What a visit costs on a day that is too far off to lay out. */
export interface UsualCosts {
  /** The stop, and its share of the driving. */
  visitSeconds: number;
  /** Its share of a van's trips, for each unit that is taken away. */
  secondsPerUnit: number;
  /** On a trip of its own. */
  aloneSeconds: number;
  /** The longest that such a trip may take. */
  shiftSeconds: number;
}

export function usualCostsOf(index: number, { stopSeconds = 0 }: Site, legs: Legs, fleet: Fleet): UsualCosts {
  const roundTrip = 2 * legs.between(index, legs.base);
  const near = legs.nearest(index).slice(0, RANK_OF_THE_NEXT_STOP).at(-1);
  const stop = stopSeconds + Math.min(roundTrip, near === undefined ? Infinity : legs.between(index, near));
  return {
    visitSeconds: stop + (fleet.capacity < Infinity ? 0 : (roundTrip * stop) / (USUAL_USE * fleet.usualDaySeconds)),
    secondsPerUnit: (roundTrip + fleet.unloadSeconds / 2) / (USUAL_USE * fleet.capacity),
    aloneSeconds: stopSeconds + roundTrip,
    shiftSeconds: fleet.longestSeconds,
  };
}
