import { crewsOf, endOf, startOf } from "../model/crews.js";
import type { Place } from "../model/place.js";
import type { Problem } from "../model/problem.js";
import type { Site } from "../model/site.js";
import { networkOf, type Network } from "./network.js";

/** A crew with its defaults filled in, and its names turned into places. Times count from the run's start. */
export interface Vehicle {
  crewId: string;
  network: Network;
  /** Its own quota, or the goal's where the crews share that. */
  quota: number;
  /** A place of its own, even where it is a site, so that no tour holds a place twice. */
  start: number;
  startSeconds: number;
  /** The leg from each place to where its day ends. From its start there is none, since it has not left. */
  homeSeconds: Float64Array;
  /** When its shift is over. Infinity if it has no limit. */
  endSeconds: number;
  /** Whether it has the skills that a site needs. */
  mayVisit: (site: number) => boolean;
}

/** One vehicle for each of the problem's crews, on one network whose first places are `sites`. */
export function vehiclesOf(problem: Problem, sites: readonly Site[] = problem.sites): Vehicle[] {
  const crews = crewsOf(problem);
  const ends = [...new Set(crews.flatMap((crew) => endOf(problem, crew) ?? []))];
  const others = [...crews.map((crew) => startOf(problem, crew)), ...ends];
  const network = networkOf(problem, sites, others);
  const nowhere = new Float64Array(sites.length + others.length);
  const legsTo = (end: number): Float64Array =>
    nowhere.map((_, place) => network.legSeconds(place, end)).fill(0, sites.length, sites.length + crews.length);
  const homes = new Map<Place | null, Float64Array>(
    ends.map((end, index) => [end, legsTo(sites.length + crews.length + index)]),
  );

  return crews.map((crew, index) => {
    const { id, quota = problem.goal.quota, startSeconds = 0, shiftSeconds = Infinity, skills = [] } = crew;
    return {
      crewId: id,
      network,
      quota,
      start: sites.length + index,
      startSeconds,
      homeSeconds: homes.get(endOf(problem, crew)) ?? nowhere,
      endSeconds: startSeconds + shiftSeconds,
      mayVisit: (site) => sites[site].skills?.every((skill) => skills.includes(skill)) ?? true,
    };
  });
}
