import type { Outcomes } from "../../model/outcomes.js";
import type { StopRules, TourRules } from "../../rules/itinerary.js";
import type { Appraisal } from "../appraisal.js";
import { sitesOf, type Instance, type Route, type Routes } from "../instance.js";
import type { QuotaProfile, Timeline } from "../timetable/timeline.js";
import { timetablesOf } from "../timetable/timetable.js";

/** Prices many timelines toward one quota quickly, with `price` for each unit that it ends short. */
export interface Pricer {
  /** Effort spent so far, in the budget's steps. */
  readonly work: number;
  costOf(timeline: Timeline, price: number): number;
}

/** A site as a surrogate sees it: its worth on average, and what it gives on one day. */
export interface Sample {
  worth: number;
  prize: Outcomes;
}

/** All that differs between the goals, for one instance: what a stop does to the chance of going on, and the rule. */
export interface Goal {
  /** Whether the crews reach each stop as their timetables say, as far as any deadline can tell. */
  readonly keepsToTimetable: boolean;
  /** Whether `profileOf` and `pricerOf` are true to the rules. Otherwise days must be played. */
  readonly isExact: boolean;
  /** The share of `ampleWorth` that a route needs to start a search. */
  readonly startShare: number;
  /** The summed worth that routes should offer for a quota, with their reserve. */
  ampleWorth(quota: number): number;
  /** The sites as they are worth to routes like these. `boldness`, from 0 to 1, favours rare large prizes. */
  appraise(routes: Routes, boldness?: number): Appraisal;
  /** Those of a route's sites that show how the chance of being short falls. */
  samplesOf(route: Route, worth: Float64Array, quota: number): Sample[];
  /** For a forecast, under the numbers of `tours`. Without them it is under the best, and may be approximate. */
  profileOf(timeline: Timeline, tours?: readonly TourRules[]): QuotaProfile;
  /** `typical` are sites like those that routes will hold. */
  pricerOf(quota: number, typical: Route): Pricer;
  /** The tours of crews that do every job that they find, or settle as soon as they have seen enough. */
  undiscerningRules(routes: Routes): TourRules[];
  /** The tours with the numbers of a good rule for them: the best, where the goal is exact. */
  rulesFor(routes: Routes): TourRules[];
  /** The rules among which played days should choose. */
  rulesToTry(routes: Routes): TourRules[][];
}

/** The routes' sites as tours, with the numbers that `numbersAt` gives for each, and those of the prices. */
export function toursOf(
  instance: Instance,
  routes: Routes,
  numbersAt: (crew: number, index: number) => Partial<StopRules>,
): TourRules[] {
  const { vehicles, sites, gain, isRequired } = instance;
  const paysUpTo = new Map<number, number>();
  for (const { route, paysUpTo: column } of instance.hasPrices ? timetablesOf(instance, routes) : []) {
    route.forEach((site, index) => paysUpTo.set(site, column[index + 1]));
  }
  const priceAt = (site: number): Partial<StopRules> =>
    instance.hasPrices && (gain[site] > 0 || isRequired[site])
      ? { paysUpToSeconds: paysUpTo.get(site) ?? gain[site] }
      : {};
  return vehicles.map(({ crewId }, crew) => ({
    crewId,
    stops: sitesOf(instance, routes[crew]).map((site, index) => ({
      siteId: sites[site].id,
      phase: 0,
      ...numbersAt(crew, index),
      ...priceAt(site),
    })),
  }));
}
