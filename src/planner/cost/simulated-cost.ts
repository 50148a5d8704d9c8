import type { TourRules } from "../../rules/itinerary.js";
import type { Budget } from "../budget.js";
import { simulatedForecast } from "../forecast/simulated.js";
import type { Instance, Routes } from "../instance.js";

/** A seed that no forecast uses, since a forecast on the days that chose a plan would flatter it. */
const TRIAL_SEED = -1;
const FEWEST_DAYS = 20;

/** The objective where no recursion gives it, by playing days through the rules. */
export function simulatedCost(instance: Instance, tours: readonly TourRules[], days: number): number {
  const { problem, required, sites, shortfallPrice, forbiddenSeconds } = instance;
  const played = simulatedForecast(problem, tours, { days, seed: TRIAL_SEED });
  const { forecast } = played;
  const requiredIds = new Set(required.map((site) => sites[site].id));
  let missing = required.length;
  tours.forEach(({ stops }, crew) => {
    stops.forEach(({ siteId }, index) => {
      if (requiredIds.has(siteId)) missing -= played.tours[crew].stops[index].chanceOfVisit;
    });
  });
  return forecast.expectedSeconds + shortfallPrice * forecast.expectedShortfall + missing * forbiddenSeconds;
}

/** What it takes to play one day: each stop asks every crew, and looks at the required stops and the offers in hand. */
export function stepsPerDay({ vehicles, isRequired, hasDeadlines, rule }: Instance, routes: Routes): number {
  return routes.reduce((sum, route, crew) => {
    const lookAhead = hasDeadlines ? 60 * route.filter((site) => isRequired[site]).length : 0;
    const offers = rule === "deferred" ? 10 * vehicles[crew].quota * vehicles.length : 0;
    return sum + route.length * (400 + 20 * vehicles.length + lookAhead + offers);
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
  return instance.isKnown ? 1 : Math.ceil(Math.min(wanted, affordable));
}
