import { crewsOf, pinsOf } from "../model/crews.js";
import { legSecondsAmong, type LegSeconds } from "../model/leg-seconds.js";
import type { Place } from "../model/place.js";
import type { Problem } from "../model/problem.js";
import type { Site } from "../model/site.js";
import type { Traffic } from "../model/traffic.js";
import type { OpeningWindow } from "../model/window.js";
import { aroundUsual } from "./traffic.js";

/** A place that is no site: where a crew starts, ends or unloads. */
export interface Terminal {
  place: Place;
  open?: readonly OpeningWindow[];
  stopSeconds?: number;
}

/** The places of a problem and the roads between them. A place is an index: first the sites, then the terminals. */
export interface Network {
  sites: readonly Site[];
  places: readonly Place[];
  /** At the day's usual speed. Infinity for a leg that cannot be driven. */
  legSeconds: LegSeconds;
  /** How the speed changes around the usual, if it does. */
  traffic: Traffic | undefined;
  stopSeconds: Float64Array;
  open: readonly (readonly OpeningWindow[] | undefined)[];
  /** 1 for each site that is visited whatever the quota says. */
  isRequired: Uint8Array;
}

export function networkOf(problem: Problem, sites: readonly Site[], terminals: readonly Terminal[]): Network {
  const places = [...sites, ...terminals.map(({ place }) => place)];
  const stops = [...sites, ...terminals];
  const legSeconds = legSecondsAmong(problem, places);
  const { usualFactor, traffic } = aroundUsual(problem.traffic);
  const pinned = new Set(crewsOf(problem).flatMap(pinsOf));
  const isRequired = new Uint8Array(places.length);
  sites.forEach(({ id, required }, site) => (isRequired[site] = +(required || pinned.has(id))));
  return {
    sites,
    places,
    legSeconds: usualFactor === 1 ? legSeconds : (from, to) => legSeconds(from, to) / usualFactor,
    traffic,
    stopSeconds: Float64Array.from(stops.map(({ stopSeconds = 0 }) => stopSeconds)),
    open: stops.map(({ open }) => open),
    isRequired,
  };
}
