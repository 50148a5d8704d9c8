import { itinerariesOf, type TourRules } from "../../rules/itinerary.js";
import type { Budget } from "../budget.js";
import { priceSavedBy } from "../forecast/prices.js";
import { daySecondsOf, playDay } from "../forecast/simulated-play.js";
import type { Instance, Routes } from "../instance.js";
import { surchargeOf } from "../penalties.js";
import type { Day } from "./days.js";

/** Routes that cost this much to play have so many stops that one day is much like another. */
const FEWEST_DAYS = 4;

/** The objective where no recursion gives it, by playing days through the rules. */
export function simulatedCost(instance: Instance, tours: readonly TourRules[], days: readonly Day[]): number {
  const { problem, required, shortfallPrice, forbiddenSeconds, evenSeconds } = instance;
  const itineraries = itinerariesOf(problem, tours);
  const [{ placeOf, vehicle }] = itineraries;
  let [cost, missing] = [0, 0];
  for (const { chance, findAt } of days) {
    let [seconds, requiredLeft] = [0, required.length];
    const run = playDay(problem, itineraries, findAt, (_, event) => {
      const site = placeOf.get(event.siteId) ?? -1;
      if (instance.hasPrices) seconds -= priceSavedBy(problem, site, event, findAt);
      const isMade = event.kind === "unavailable" || (event.kind === "visited" && !event.atLeast);
      if (isMade && vehicle.network.isRequired[site]) requiredLeft--;
    });
    for (const crew of run.crews.filter(({ journey }) => journey.siteId !== undefined)) {
      seconds += daySecondsOf(crew) + surchargeOf(crew.journey.day.vehicle, daySecondsOf(crew), evenSeconds);
    }
    cost += chance * (seconds + shortfallPrice * run.shortfall);
    missing += chance * requiredLeft;
  }
  return cost + missing * forbiddenSeconds;
}

/** What it takes to play one day. Each stop asks every crew, and looks at the stops ahead and the offers in hand. */
export function stepsPerDay(instance: Instance, routes: Routes): number {
  const { vehicles, isRequired, open, hasDeadlines, hasHours, hasPrices, hasVans, rule } = instance;
  return routes.reduce((sum, route, crew) => {
    const isSteady = !hasHours && !hasVans && !route.some((site) => isRequired[site] && open[site]);
    const required = hasDeadlines && !isSteady ? 100 * route.filter((site) => isRequired[site]).length : 0;
    const offers = rule === "deferred" ? 10 * vehicles[crew].quota * vehicles.length : 0;
    return sum + route.length * (500 + 20 * vehicles.length + required + (hasPrices ? 15 * route.length : 0) + offers);
  }, 0);
}

/** As many of the `wanted` days as the budget allows, for each of some simulations of routes like these. */
export function daysWithin(
  budget: Budget,
  instance: Instance,
  routes: Routes,
  wanted: number,
  simulations = 1,
): number {
  const affordable = Math.max(FEWEST_DAYS, budget.simulationSteps / stepsPerDay(instance, routes)) / simulations;
  return Math.ceil(Math.min(wanted, affordable));
}
