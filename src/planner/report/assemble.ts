import { planFormatOf } from "../../model/plan-format.js";
import type { Plan, Tour } from "../../model/plan.js";
import type { TourRules } from "../../rules/itinerary.js";
import { NEGLIGIBLE_CHANCE } from "../construction/complete.js";
import type { Routes, Instance } from "../instance.js";
import { forecastTours, type ForecastOptions } from "./forecast-tours.js";
import { phasesOf, phasingByTime, type Phasing } from "./phases.js";
import { warningsOf } from "./warnings.js";

/** What a strategy decides. */
export interface Solution {
  routes: Routes;
  tours: TourRules[];
  /** For each crew, if the strategy has phases of its own. */
  phasings?: readonly Phasing[];
}

/** Adds all that follows from a solution: the forecast, the phases and the warnings. */
export function assemble(
  instance: Instance,
  strategy: Plan["strategy"],
  solution: Solution,
  options: ForecastOptions,
): Plan {
  const { routes } = solution;
  const forecasts = forecastTours(instance, solution, options);
  const tours = solution.tours.map((tour, crew): Tour => {
    const { stops, forecast } = forecasts.tours[crew];
    const { homeSeconds, startSeconds } = instance.vehicles[crew];
    const dayLengths = routes[crew].map((site, index) => {
      const home = homeSeconds[site] < Infinity ? homeSeconds[site] : 0;
      return stops[index].arrivalSeconds + instance.stopSeconds[site] + home - startSeconds;
    });
    const phasing = solution.phasings?.[crew] ?? phasingByTime(dayLengths, stops);
    return {
      ...tour,
      stops: tour.stops.map((stop, index) => {
        const { chanceOfVisit, arrivalSeconds } = stops[index];
        const reserve = chanceOfVisit <= NEGLIGIBLE_CHANCE && { reserve: true as const };
        return { ...stop, phase: phasing.phaseOf[index], chanceOfVisit, arrivalSeconds, ...reserve };
      }),
      phases: phasesOf(phasing, stops),
      forecast,
    };
  });
  const warnings = warningsOf(instance, routes, forecasts);
  return { formatVersion: planFormatOf(instance.problem), strategy, tours, forecast: forecasts.forecast, warnings };
}
