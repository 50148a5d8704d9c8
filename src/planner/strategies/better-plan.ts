import type { Plan } from "../../model/plan.js";
import type { Instance } from "../instance.js";
import { rankedBy } from "../ranking.js";

/** The one whose forecast has the lower objective, or the first if they tie. */
export function betterPlan(instance: Instance, first: Plan, second: Plan): Plan {
  const { required, sites, shortfallPrice, forbiddenSeconds } = instance;
  const objectiveOf = ({ forecast, tours }: Plan): number => {
    const { expectedSeconds, expectedPriceSeconds = 0, expectedShortfall } = forecast;
    const chances = new Map(tours.flatMap(({ stops }) => stops.map((stop) => [stop.siteId, stop.chanceOfVisit])));
    const missed = required.reduce((sum, site) => sum + 1 - (chances.get(sites[site].id) ?? 0), 0);
    return expectedSeconds + expectedPriceSeconds + shortfallPrice * expectedShortfall + forbiddenSeconds * missed;
  };
  return rankedBy([first, second], objectiveOf)[0];
}
