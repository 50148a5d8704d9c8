import type { Break } from "../model/crew.js";
import { crewsOf, endOf, hasSkillsFor, startOf, tipIdsOf, tipsOf } from "../model/crews.js";
import type { Problem } from "../model/problem.js";
import type { Site } from "../model/site.js";
import { networkOf, type Network, type Terminal } from "./network.js";

/** A crew with its defaults filled in, and its names turned into places. Times count from the run's start. */
export interface Vehicle {
  crewId: string;
  network: Network;
  /** Its own quota, or the goal's where the crews share that. */
  quota: number;
  /** A place of its own, even where it is a site, so that no tour holds a place twice. */
  start: number;
  startSeconds: number;
  /** Where its day ends. Undefined: at its last stop. */
  end: number | undefined;
  /** The leg from each place to its end. From its start there is none, since it has not left. */
  homeSeconds: Float64Array;
  /** When its shift is over. Infinity if it has no limit. */
  endSeconds: number;
  callOutSeconds: number;
  /** In the order in which they are taken. Each window ends soon enough for the next break to begin in its own. */
  breaks: readonly Break[];
  /** Infinity if it has none. */
  capacity: number;
  startLoad: number;
  /** The places at which it can unload. The stop there is the unloading. */
  tips: readonly number[];
  /** What steps and reports call each of the tips. */
  tipIds: readonly string[];
  /** Whether it has the skills that a site needs. */
  mayVisit: (site: number) => boolean;
}

/** One vehicle for each of the problem's crews, on one network whose first places are `sites`. */
export function vehiclesOf(problem: Problem, sites: readonly Site[] = problem.sites): Vehicle[] {
  const crews = crewsOf(problem);
  const terminals: Terminal[] = crews.map((crew) => ({ place: startOf(problem, crew) }));
  const known = new Map<string, number>();
  /** Crews that name the same end, or the same tip, share one place. */
  const placeOf = (role: "end" | "tip", terminal: Terminal): number => {
    const key = JSON.stringify([role, terminal]);
    if (!known.has(key)) known.set(key, sites.length + terminals.push(terminal) - 1);
    return known.get(key) ?? -1;
  };
  const ends = crews
    .map((crew) => endOf(problem, crew))
    .map((place) => (place ? placeOf("end", { place }) : undefined));
  const tips = crews.map((crew) =>
    tipsOf(problem, crew).map((place) => placeOf("tip", { place, open: place.open, stopSeconds: crew.unloadSeconds })),
  );
  const network = networkOf(problem, sites, terminals);
  const legsTo = (end: number | undefined): Float64Array =>
    network.stopSeconds
      .map((_, place) => (end === undefined ? 0 : network.legSeconds(place, end)))
      .fill(0, sites.length, sites.length + crews.length);
  const homes = new Map([...new Set(ends)].map((end) => [end, legsTo(end)]));

  return crews.map((crew, index) => {
    const { id, quota = problem.goal.quota, startSeconds = 0, shiftSeconds = Infinity } = crew;
    return {
      crewId: id,
      network,
      quota,
      start: sites.length + index,
      startSeconds,
      end: ends[index],
      homeSeconds: homes.get(ends[index]) ?? legsTo(undefined),
      endSeconds: startSeconds + shiftSeconds,
      callOutSeconds: crew.callOutSeconds ?? 0,
      breaks: inTurn(crew.breaks?.filter(({ toSeconds }) => toSeconds >= startSeconds) ?? []),
      capacity: crew.capacity ?? Infinity,
      startLoad: crew.load ?? 0,
      tips: tips[index],
      tipIds: tipIdsOf(problem, crew),
      mayVisit: (site) => hasSkillsFor(crew, sites[site]),
    };
  });
}

function inTurn(given: readonly Break[]): Break[] {
  const breaks = given.toSorted((a, b) => a.toSeconds - b.toSeconds);
  for (let index = breaks.length - 2; index >= 0; index--) {
    const { toSeconds, seconds } = breaks[index];
    breaks[index] = { ...breaks[index], toSeconds: Math.min(toSeconds, breaks[index + 1].toSeconds - seconds) };
  }
  return breaks;
}
