import { crewsOf, endOf, startOf, tipsOf } from "../../../model/crews.js";
import { legSecondsAmong, type LegSeconds } from "../../../model/leg-seconds.js";
import type { Place } from "../../../model/place.js";
import type { Problem } from "../../../model/problem.js";
import type { Site } from "../../../model/site.js";

/** No crew gets from one visit to its next in less. All are finite. */
export interface Drives {
  /** By from × size + to. */
  legs: Float64Array;
  /** For each crew, from its start to each site. */
  outs: readonly Float64Array[];
  /** From each site to the nearest end of any crew. */
  home: Float64Array;
}

/** A leg that cannot be driven counts as this many times the plan's objective. */
const NO_ROAD = 1000;

/** Every leg is driven at the day's best speed, and a crew pays its call-out with its first. */
export function leastDrives(problem: Problem, sites: readonly Site[], planSeconds: number): Drives {
  const size = sites.length;
  const crews = crewsOf(problem);
  const places: Place[] = [...sites];
  const add = (place: Place): number => places.push(place) - 1;
  const starts = crews.map((crew) => add(startOf(problem, crew)));
  const ends = crews.map((crew) => endOf(problem, crew)).map((end) => end && add(end));
  const tips = new Map(crews.flatMap((crew) => tipsOf(problem, crew)).map((tip) => [JSON.stringify(tip), tip]));
  const vias = [...tips.values()].map(add);
  const seconds = byWayOf(vias, places.length, legSecondsAmong(problem, places));
  const speed = Math.max(1, ...(problem.traffic ?? []).map((period) => period.speedFactor));
  const least = (from: number, to: number): number => Math.min(seconds(from, to) / speed, NO_ROAD * planSeconds);

  const legs = new Float64Array(size * size);
  for (let from = 0; from < size; from++) for (let to = 0; to < size; to++) legs[from * size + to] = least(from, to);
  const bySite = (secondsOf: (site: number) => number): Float64Array =>
    Float64Array.from(sites, (_, site) => secondsOf(site));
  return {
    legs,
    outs: crews.map(({ callOutSeconds = 0 }, crew) => bySite((site) => callOutSeconds + least(starts[crew], site))),
    home: bySite((site) => Math.min(...ends.map((end) => (end === null ? 0 : least(site, end))))),
  };
}

/** In a matrix, the way by a tip may be shorter than the leg itself. Floyd and Warshall's algorithm, through `vias`. */
function byWayOf(vias: readonly number[], size: number, direct: LegSeconds): LegSeconds {
  if (vias.length === 0) return direct;
  const table = new Float64Array(size * size).map((_, at) => direct(Math.floor(at / size), at % size));
  for (const via of vias) {
    for (let from = 0; from < size; from++) {
      for (let to = 0; to < size; to++) {
        const seconds = table[from * size + via] + table[via * size + to];
        if (seconds < table[from * size + to]) table[from * size + to] = seconds;
      }
    }
  }
  return (from, to) => table[from * size + to];
}

/** From the start of whichever crew is nearest. */
export function leastOut({ outs }: Drives, site: number): number {
  return outs.reduce((least, out) => Math.min(least, out[site]), Infinity);
}

/** The least drive that ends at `site`, with `paid[from]` taken off each leg. */
export function leastEntry(drives: Drives, site: number, paid?: Float64Array): number {
  const size = drives.home.length;
  let least = leastOut(drives, site);
  for (let from = 0; from < size; from++) {
    if (from !== site) least = Math.min(least, drives.legs[from * size + site] - (paid?.[from] ?? 0));
  }
  return least;
}
