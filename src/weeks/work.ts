import { sumOf } from "../learning/statistics.js";
import type { PlanOptions } from "../model/plan-options.js";
import { daySecondsOf, playDay } from "../planner/forecast/simulated-play.js";
import { plan } from "../planner/plan.js";
import { itinerariesOf } from "../rules/itinerary.js";
import type { Find } from "./ground.js";
import type { Work } from "./play-weeks.js";
import type { Policy } from "./policies.js";

/** Plans each day as the policy has it, and drives that plan by the rules. */
export function workBy(policy: Policy, options: PlanOptions): Work {
  return (situation, findAt) => {
    const problem = policy(situation);
    const finds: Find[] = [];
    const itineraries = itinerariesOf(problem, plan(problem, options).tours);
    const { crews, shortfall } = playDay(problem, itineraries, findAt, (_, { siteId, kind, value, atLeast }) =>
      finds.push({ siteId, kind, value, atLeast }),
    );
    return { seconds: sumOf(crews, daySecondsOf), shortfall, finds };
  };
}
