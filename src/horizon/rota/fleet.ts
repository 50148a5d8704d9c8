import { sumOf } from "../../learning/statistics.js";
import type { Crew } from "../../model/crew.js";
import { crewsOf, hasSkillsFor } from "../../model/crews.js";
import type { Problem } from "../../model/problem.js";
import type { Site } from "../../model/site.js";

/** What a crew with no shift is taken to work. */
const USUAL_DAY_SECONDS = 8 * 3600;

/** The crews as one pool of like vans, which is as much as a rough look ahead needs. */
export interface Fleet {
  crews: number;
  /** The working time of all of them on one day. */
  daySeconds: number;
  /** That of the crew with the longest shift. */
  longestSeconds: number;
  usualDaySeconds: number;
  capacity: number;
  unloadSeconds: number;
}

export function workingSecondsOf({ shiftSeconds = Infinity, breaks = [] }: Crew): number {
  return Math.max(0, shiftSeconds - sumOf(breaks, ({ seconds }) => seconds));
}

/** The crews that have all of the site's skills. */
export function crewsAbleAt(site: Site, problem: Problem): Crew[] {
  return crewsOf(problem).filter((crew) => hasSkillsFor(crew, site));
}

export function fleetOf(problem: Problem): Fleet {
  const crews = crewsOf(problem);
  const mean = (term: (crew: (typeof crews)[number]) => number): number => sumOf(crews, term) / crews.length;
  const shifts = crews.map(workingSecondsOf);
  const longestSeconds = Math.max(...shifts);
  return {
    crews: crews.length,
    daySeconds: sumOf(shifts, (seconds) => seconds),
    longestSeconds,
    usualDaySeconds: longestSeconds > 0 && longestSeconds < Infinity ? longestSeconds : USUAL_DAY_SECONDS,
    capacity: problem.goal.kind === "collect" ? mean(({ capacity = Infinity }) => capacity) : Infinity,
    // A van that cannot unload has no time for a second trip.
    unloadSeconds: mean(({ unloadAt, unloadSeconds = 0, shiftSeconds = USUAL_DAY_SECONDS }) =>
      unloadAt?.length === 0 ? shiftSeconds : unloadSeconds,
    ),
  };
}
