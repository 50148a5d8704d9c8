import { vehiclesOf, type Vehicle } from "../driving/vehicle.js";
import { meanOf, outcomesOf } from "../model/outcomes.js";
import type { Stop, Tour } from "../model/plan.js";
import type { Problem } from "../model/problem.js";

/** The part of a stop that the rules read. */
export type StopRules = Pick<
  Stop,
  "siteId" | "phase" | "acceptUpToSeconds" | "settleUpToSeconds" | "paysUpToSeconds" | "unloadBelow" | "returnForRest"
>;

/** The part of a tour that the rules read. */
export interface TourRules extends Pick<Tour, "crewId" | "selectionBudgets"> {
  stops: readonly StopRules[];
}

/** One crew's tour, joined to its problem. A site's place is its index among the problem's sites. */
export interface Itinerary extends TourRules {
  problem: Problem;
  vehicle: Vehicle;
  placeOf: ReadonlyMap<string, number>;
  /** Each stop's place. */
  places: readonly number[];
  /** Each place's position among the stops, or -1. */
  positions: Int32Array;
  /** The places of its required stops, in the tour's order. */
  requiredPlaces: readonly number[];
  /** Whether a delay can break the shift, or cost a required stop. */
  hasDeadline: boolean;
  /** Whether any stop may pay once the quota is met. */
  hasPrices: boolean;
  /** The least that a site's job may take. 0 for the collect goal. */
  shortestJobSeconds: (place: number) => number;
  /** What a site puts in the van, on average. */
  meanLoad: (place: number) => number;
}

/** One for each of the problem's crews. A phone's problem lacks other crews' sites, so such stops are left out. */
export function itinerariesOf(problem: Problem, tours: readonly TourRules[]): Itinerary[] {
  const { sites } = problem;
  const placeOf = new Map(sites.map(({ id }, place) => [id, place]));
  const shortestJobs: (number | undefined)[] = [];
  const shortestJobSeconds = (place: number): number =>
    problem.goal.kind === "collect"
      ? 0
      : (shortestJobs[place] ??= outcomesOf(sites[place].serviceSeconds ?? 0).values[0]);
  const meanLoads: (number | undefined)[] = [];
  const meanLevel = meanOf(outcomesOf(problem.dayLevel ?? 1));
  const meanLoad = (place: number): number =>
    (meanLoads[place] ??= meanLevel * meanOf(outcomesOf(sites[place].demand ?? 0)));

  return vehiclesOf(problem).map((vehicle) => {
    const { crewId, network, endSeconds } = vehicle;
    const tour = tours.find((each) => each.crewId === crewId);
    const stops = (tour?.stops ?? []).filter(({ siteId }) => placeOf.has(siteId));
    const places = stops.map(({ siteId }) => placeOf.get(siteId) ?? -1);
    const positions = new Int32Array(sites.length).fill(-1);
    places.forEach((place, position) => (positions[place] = position));
    const requiredPlaces = places.filter((place) => network.isRequired[place]);
    return {
      crewId,
      stops,
      selectionBudgets: tour?.selectionBudgets,
      problem,
      vehicle,
      placeOf,
      places,
      positions,
      requiredPlaces,
      hasDeadline: endSeconds < Infinity || requiredPlaces.some((place) => network.open[place] !== undefined),
      hasPrices: stops.some(({ paysUpToSeconds }) => paysUpToSeconds !== undefined),
      shortestJobSeconds,
      meanLoad,
    };
  });
}
