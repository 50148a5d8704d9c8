import { crewsOf } from "../../model/crews.js";
import { planFormatOf } from "../../model/plan-format.js";
import type { Forecast, Plan, Tour } from "../../model/plan.js";
import type { TourRules } from "../../rules/itinerary.js";
import { NEGLIGIBLE_CHANCE } from "../construction/complete.js";
import { sitesOf, type Instance, type Routes } from "../instance.js";
import { forecastTours, type ForecastOptions } from "./forecast-tours.js";
import { phasesOf, phasingByTime, type Phasing } from "./phases.js";
import { usualBreaks } from "./usual-breaks.js";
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
  const routes = solution.routes.map((route) => sitesOf(instance, route));
  const breaks = usualBreaks(instance.problem, solution.tours);
  const forecasts = forecastTours(instance, solution, options);
  const crews = crewsOf(instance.problem);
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
        const { chanceOfVisit, arrivalSeconds, chanceOfUnloading } = stops[index];
        const { reason } = instance.sites[routes[crew][index]];
        const reserve = chanceOfVisit <= NEGLIGIBLE_CHANCE && { reserve: true as const };
        return {
          ...stop,
          phase: phasing.phaseOf[index],
          chanceOfVisit,
          arrivalSeconds,
          ...reserve,
          ...(chanceOfUnloading !== undefined && { chanceOfUnloading }),
          ...(reason && { reason }),
        };
      }),
      phases: phasesOf(phasing, stops),
      ...(breaks[crew] && { breaks: breaks[crew] }),
      forecast: withUnloadings(forecast, crews[crew].capacity !== undefined),
    };
  });
  const warnings = warningsOf(instance, routes, forecasts);
  const forecast = withUnloadings(
    forecasts.forecast,
    crews.some(({ capacity }) => capacity !== undefined),
  );
  return { formatVersion: planFormatOf(instance.problem), strategy, tours, forecast, warnings };
}

/** A van that is too large to fill is planned as if it had no capacity. */
function withUnloadings(forecast: Forecast, hasCapacity: boolean): Forecast {
  return hasCapacity ? { ...forecast, expectedUnloadings: forecast.expectedUnloadings ?? 0 } : forecast;
}
