import type { Plan } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import type { ToursForecast } from "../forecast/simulated.js";

/** A smaller difference is rounding. */
const NOTABLE_STOPS = 1e-6;

export function savingOver(means: ToursForecast, made: Plan, problem: Problem): Plan["saving"] {
  const { expectedSeconds, expectedShortfall, expectedPriceSeconds } = means.forecast;
  const requiredStops = missedStopsOf(problem, means) - missedStopsOf(problem, made);
  return {
    meansPlanSeconds: expectedSeconds,
    meansPlanShortfall: expectedShortfall,
    ...(expectedPriceSeconds && { meansPlanPriceSeconds: expectedPriceSeconds }),
    seconds: expectedSeconds - made.forecast.expectedSeconds,
    ...(Math.abs(requiredStops) > NOTABLE_STOPS && { requiredStops }),
  };
}

/** How many required sites are not reached, on average. */
export function missedStopsOf({ sites }: Problem, { tours }: ToursForecast): number {
  const chances = new Map(tours.flatMap(({ stops }) => stops.map((stop) => [stop.siteId, stop.chanceOfVisit])));
  return sites.reduce((sum, { id, required }) => sum + (required ? 1 - (chances.get(id) ?? 0) : 0), 0);
}
