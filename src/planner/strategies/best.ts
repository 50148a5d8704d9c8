import type { TourRules } from "../../rules/route.js";
import { oneAfterAnother } from "../baselines/one-after-another.js";
import { deferredOrders } from "../deferred/deferred-orders.js";
import { withScaledThresholds } from "../deferred/scaled-thresholds.js";
import { hasExactObjective } from "../objective/objective.js";
import { playedCost } from "../objective/played-cost.js";
import { rankedBy } from "../ranking.js";
import type { Solution } from "../report/assemble.js";
import { ruledTours, rulesForKnownJobs } from "../report/ruled-tours.js";
import type { Budget } from "../search/budget.js";
import { solve, triesEveryOrder } from "../search/solve.js";
import type { Orders, Setting } from "../setting.js";

/** With several crews, this share of the effort goes to planning them one after another, as a start. */
const IN_TURN_SHARE = 0.3;
/** Deferred jobs are first searched as if they were done on the spot, with this share of the effort. */
const AS_ON_THE_SPOT_SHARE = 0.4;
/** The values of `patience` that are tried for jobs under a clock, and on how many days. */
const PATIENCES = [1, 1.25, 1.6, 2.5, Infinity];
const TRIAL_DAYS = 500;

/** The default strategy: a search on the expected seconds themselves. */
export function bestSolution(setting: Setting, seed: number, budget: Budget, starts: readonly Orders[]): Solution {
  const inTurn = setting.shifts.length > 1 ? [plannedInTurn(setting, seed, budget.portion(IN_TURN_SHARE))] : [];
  const needsSecondSearch = setting.rule === "deferred" && !triesEveryOrder(setting);
  const orders = solve(setting, seed, needsSecondSearch ? budget.portion(AS_ON_THE_SPOT_SHARE) : budget, [
    ...starts,
    ...inTurn,
  ]);
  return withBestRule(setting, needsSecondSearch ? deferredOrders(setting, orders, seed, budget) : orders);
}

function plannedInTurn(setting: Setting, seed: number, budget: Budget): Orders {
  // With no clock to stop it, the first crew takes on the whole of a shared quota.
  const shareOf = (crew: number): number =>
    setting.sharedQuota && !setting.timed ? 0.95 : 1 / (setting.shifts.length - crew);
  return oneAfterAnother(setting, (alone, crew) => solve(alone, seed, budget.portion(shareOf(crew)))[0]);
}

export function withBestRule(setting: Setting, orders: Orders): Solution {
  const rules = rulesToTry(setting, orders);
  const [tours] = rules.length === 1 ? rules : rankedBy(rules, (tried) => playedCost(setting, tried, TRIAL_DAYS));
  return { orders, tours };
}

function rulesToTry(setting: Setting, orders: Orders): TourRules[][] {
  const { rule, timed, sharedQuota, hasKnownJobs } = setting;
  if (hasExactObjective(setting)) return [ruledTours(setting, orders)];
  const others = hasKnownJobs ? rulesForKnownJobs(setting, orders) : [];
  if (rule === "onTheSpot" && timed) {
    return [...PATIENCES.map((patience) => ruledTours(setting, orders, patience)), ...others];
  }
  const tours = ruledTours(setting, orders);
  return [...(rule === "deferred" && (timed || sharedQuota) ? withScaledThresholds(tours) : [tours]), ...others];
}
