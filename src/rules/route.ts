import { crewsOf, endOf, startOf } from "../model/crews.js";
import { legSecondsAmong, type LegSeconds } from "../model/leg-seconds.js";
import { outcomesOf } from "../model/outcomes.js";
import type { Stop, Tour } from "../model/plan.js";
import type { Problem } from "../model/problem.js";

/** The part of a stop that the rules read. */
export type StopRules = Pick<Stop, "siteId" | "phase" | "acceptUpToSeconds" | "settleUpToSeconds">;

/** The part of a tour that the rules read. */
export interface TourRules extends Pick<Tour, "crewId" | "selectionBudgets"> {
  stops: readonly StopRules[];
}

/** One crew's tour, joined to its problem. A place is an index into the problem's sites, or a start or an end. */
export interface Route extends TourRules {
  problem: Problem;
  placeOf: ReadonlyMap<string, number>;
  /** Each stop's place. */
  places: readonly number[];
  /** Each place's position among the stops, or -1. */
  positions: readonly number[];
  /** The places of its required stops, in the tour's order. */
  requiredPlaces: readonly number[];
  /** Whether a delay can break the shift, or cost a required stop. */
  hasDeadline: boolean;
  start: number;
  /** Infinity if the crew has no limit. */
  shiftSeconds: number;
  legSeconds: LegSeconds;
  homeSeconds: (place: number) => number;
  /** The least that a site's job may take. 0 for the collect goal. */
  shortestJobSeconds: (place: number) => number;
}

/** A route for each of the problem's crews. A phone's problem lacks other crews' sites, so such stops are left out. */
export function routesOf(problem: Problem, tours: readonly TourRules[]): Route[] {
  const { sites } = problem;
  const crews = crewsOf(problem);
  const placeOf = new Map<string, number>();
  sites.forEach(({ id }, place) => placeOf.set(id, place));
  const starts = crews.map((crew) => startOf(problem, crew));
  const ends = crews.map((crew) => endOf(problem, crew));
  const legSeconds = legSecondsAmong(problem, [...sites, ...starts, ...ends.map((end) => end ?? problem.depot)]);
  const shortestJobs: (number | undefined)[] = [];
  const shortestJobSeconds = (place: number): number =>
    problem.goal.kind === "collect"
      ? 0
      : (shortestJobs[place] ??= outcomesOf(sites[place].serviceSeconds ?? 0).values[0]);

  return crews.map(({ id, shiftSeconds = Infinity }, crew) => {
    const tour = tours.find(({ crewId }) => crewId === id);
    const stops: StopRules[] = [];
    const places: number[] = [];
    const positions = new Array<number>(sites.length).fill(-1);
    for (const stop of tour?.stops ?? []) {
      const place = placeOf.get(stop.siteId);
      if (place === undefined) continue;
      positions[place] = stops.push(stop) - 1;
      places.push(place);
    }
    const requiredPlaces = places.filter((place) => sites[place].required);
    const end = sites.length + crews.length + crew;
    return {
      crewId: id,
      stops,
      selectionBudgets: tour?.selectionBudgets,
      problem,
      placeOf,
      places,
      positions,
      requiredPlaces,
      hasDeadline: shiftSeconds < Infinity || requiredPlaces.some((place) => sites[place].open !== undefined),
      start: sites.length + crew,
      shiftSeconds,
      legSeconds,
      shortestJobSeconds,
      homeSeconds: ends[crew] === null ? () => 0 : (place) => legSeconds(place, end),
    };
  });
}
