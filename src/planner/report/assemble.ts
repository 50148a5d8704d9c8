import { planFormatOf } from "../../model/plan-format.js";
import type { Plan, Tour } from "../../model/plan.js";
import type { TourRules } from "../../rules/route.js";
import { NEGLIGIBLE_CHANCE } from "../construction/complete.js";
import type { Orders, Setting } from "../setting.js";
import { forecastTours } from "./forecast-tours.js";
import { phasesOf, phasingByTime, type Phasing } from "./phases.js";
import { warningsOf } from "./warnings.js";

/** What a strategy decides. */
export interface Solution {
  orders: Orders;
  tours: TourRules[];
  /** For each crew, if the strategy has phases of its own. */
  phasings?: readonly Phasing[];
}

/** Adds all that follows from a solution: the forecast, the phases and the warnings. */
export function assemble(setting: Setting, strategy: Plan["strategy"], solution: Solution, seed: number): Plan {
  const { orders } = solution;
  const outlook = forecastTours(setting, orders, solution.tours, seed);
  const tours = solution.tours.map((tour, crew): Tour => {
    const { stops, forecast } = outlook.tours[crew];
    const { homeSeconds } = setting.shifts[crew];
    const dayLengths = orders[crew].map((site, index) => {
      const home = homeSeconds[site] < setting.forbiddenSeconds ? homeSeconds[site] : 0;
      return stops[index].arrivalSeconds + setting.stopSeconds[site] + home;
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
  const warnings = warningsOf(setting, orders, outlook);
  return { formatVersion: planFormatOf(setting.problem), strategy, tours, forecast: outlook.forecast, warnings };
}
