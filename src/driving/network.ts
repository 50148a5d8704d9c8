import { legSecondsAmong, type LegSeconds } from "../model/leg-seconds.js";
import type { Place } from "../model/place.js";
import type { Problem } from "../model/problem.js";
import type { Site } from "../model/site.js";
import type { OpeningWindow } from "../model/window.js";

/** The places of a problem and the roads between them. A place is an index: first the sites, then the crews' own. */
export interface Network {
  sites: readonly Site[];
  /** Infinity for a leg that cannot be driven. */
  legSeconds: LegSeconds;
  stopSeconds: Float64Array;
  open: readonly (readonly OpeningWindow[] | undefined)[];
  /** 1 for each site that is visited whatever the quota says. */
  isRequired: Uint8Array;
}

export function networkOf(problem: Problem, sites: readonly Site[], others: readonly Place[]): Network {
  return {
    sites,
    legSeconds: legSecondsAmong(problem, [...sites, ...others]),
    stopSeconds: Float64Array.from(sites, (site) => site.stopSeconds ?? 0),
    open: sites.map((site) => site.open),
    isRequired: Uint8Array.from(sites, (site) => +(site.required ?? false)),
  };
}
