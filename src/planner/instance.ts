import { crewsOf, endOf, startOf } from "../model/crews.js";
import type { Distribution } from "../model/distribution.js";
import { legSecondsAmong, type LegSeconds } from "../model/leg-seconds.js";
import { outcomesOf, type Outcomes } from "../model/outcomes.js";
import type { Place } from "../model/place.js";
import type { Problem } from "../model/problem.js";
import type { Site } from "../model/site.js";

/** Sites to visit, as indexes into `Instance.sites`. */
export type Order = readonly number[];

/** A crew, in the planner's terms. */
export interface Shift {
  crewId: string;
  /** Its own quota, or the goal's where the crews share that. */
  quota: number;
  /** The place that it starts from. */
  start: number;
  /** Seconds from each place to where its day ends. */
  homeSeconds: Float64Array;
  /** Infinity if it has no limit. */
  seconds: number;
  /** 1 for each site whose skills it has. */
  mayVisit: Uint8Array;
}

/**
 * A problem with its defaults filled in and its names turned into numbers. Places are the sites, in order of id so
 * that the order of the input cannot matter, and after them the crews' starts and ends.
 */
export interface Instance {
  problem: Problem;
  rule: "collect" | "onTheSpot" | "deferred";
  sites: readonly Site[];
  /** Infinity for a leg that cannot be driven. */
  legSeconds: LegSeconds;
  stopSeconds: Float64Array;
  /** For collect, each site's demand, where shut counts as 0. For complete, its job's seconds when it is not shut. */
  outcomes: readonly Outcomes[];
  chanceAvailable: Float64Array;
  dayLevel: Outcomes;
  shifts: readonly Shift[];
  /** Whether there are several crews that work toward one quota. */
  sharedQuota: boolean;
}

export function instanceOf(problem: Problem): Instance {
  const { goal } = problem;
  const sites = problem.sites.toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const crews = crewsOf(problem);
  const places: Place[] = [...sites];
  const indexOf = (place: Place): number => (places.includes(place) ? places.indexOf(place) : places.push(place) - 1);
  // A start gets a place of its own even where it is a site, so that no tour holds a place twice.
  const starts = crews.map((crew) => places.push(startOf(problem, crew)) - 1);
  const ends = crews.map((crew) => endOf(problem, crew)).map((end) => end && indexOf(end));
  const legSeconds = legSecondsAmong(problem, places);

  return {
    problem,
    rule: goal.kind === "collect" ? "collect" : (goal.selection ?? "onTheSpot"),
    sites,
    legSeconds,
    stopSeconds: Float64Array.from(sites, (site) => site.stopSeconds ?? 0),
    outcomes: sites.map((site) => outcomesOf(goal.kind === "collect" ? demandOf(site) : (site.serviceSeconds ?? 0))),
    chanceAvailable: Float64Array.from(sites, (site) => 1 - (site.chanceUnavailable ?? 0)),
    dayLevel: outcomesOf(problem.dayLevel ?? 1),
    shifts: crews.map(({ id, quota = goal.quota, shiftSeconds = Infinity, skills = [] }, crew) => {
      const end = ends[crew];
      return {
        crewId: id,
        quota,
        start: starts[crew],
        homeSeconds: Float64Array.from(places, (_, place) => (end === null ? 0 : legSeconds(place, end))),
        seconds: shiftSeconds,
        mayVisit: Uint8Array.from(sites, (site) => +(site.skills ?? []).every((skill) => skills.includes(skill))),
      };
    }),
    sharedQuota: crews.length > 1 && crews[0].quota === undefined,
  };
}

function demandOf({ demand = 0, chanceUnavailable = 0 }: Site): Distribution {
  if (chanceUnavailable === 0) return demand;
  const { values, probabilities } = outcomesOf(demand);
  return {
    values: [0, ...values],
    probabilities: [chanceUnavailable, ...probabilities.map((chance) => chance * (1 - chanceUnavailable))],
  };
}
