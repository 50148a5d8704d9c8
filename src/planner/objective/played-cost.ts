import type { TourRules } from "../../rules/route.js";
import { simulatedForecast } from "../forecast/simulated.js";
import type { Setting } from "../setting.js";

/** A seed that no forecast uses, since a forecast on the days that chose a plan would flatter it. */
const TRIAL_SEED = -1;

/** The objective where no recursion gives it, by playing days through the rules. */
export function playedCost(setting: Setting, tours: readonly TourRules[], days: number): number {
  const { problem, required, sites, shortfallPrice, forbiddenSeconds, hasKnownJobs } = setting;
  const played = simulatedForecast(problem, tours, { days: hasKnownJobs ? 1 : days, seed: TRIAL_SEED });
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
