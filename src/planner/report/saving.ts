import type { Forecast, Plan, Stop } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import type { TourRules } from "../../rules/itinerary.js";
import type { ToursForecast } from "../forecast/simulated.js";
import type { TourForecast } from "../forecast/tour-record.js";

/** All of a plan that a saving is worked out from. */
interface Outcome {
  forecast: Forecast;
  tours: { stops: Pick<Stop, "siteId" | "chanceOfVisit">[] }[];
}

/** A smaller difference is rounding. */
const NOTABLE_STOPS = 1e-6;

export function savingOver(means: Outcome, made: Outcome, problem: Problem): Plan["saving"] {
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
export function missedStopsOf({ sites }: Problem, { tours }: Outcome): number {
  const chances = new Map(tours.flatMap(({ stops }) => stops.map((stop) => [stop.siteId, stop.chanceOfVisit])));
  return sites.reduce((sum, { id, required }) => sum + (required ? 1 - (chances.get(id) ?? 0) : 0), 0);
}

export function outcomeOf(rules: readonly TourRules[], { forecast, tours }: ToursForecast): Outcome {
  const stopsOf = ({ stops }: TourForecast, crew: number): Outcome["tours"][number]["stops"] =>
    stops.map(({ chanceOfVisit }, index) => ({ siteId: rules[crew].stops[index].siteId, chanceOfVisit }));
  return { forecast, tours: tours.map((tour, crew) => ({ stops: stopsOf(tour, crew) })) };
}
