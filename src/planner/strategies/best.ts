import { oneAfterAnother } from "../baselines/one-after-another.js";
import type { Budget } from "../budget.js";
import { daysToTry } from "../cost/days.js";
import { MOST_DAYS } from "../cost/played-cost.js";
import { daysWithin, simulatedCost } from "../cost/simulated-cost.js";
import { withTunedUnloading } from "../cost/tuned-unloading.js";
import { goalOf } from "../goals/goal-of.js";
import type { Instance, Routes } from "../instance.js";
import { rankedBy } from "../ranking.js";
import type { Solution } from "../report/assemble.js";
import { solve, triesEveryOrder } from "../search/solve.js";
import { deferredRoutes } from "./deferred-routes.js";

/** With several crews, this share of the effort goes to planning them one after another, as a start. */
const IN_TURN_SHARE = 0.3;
/** Deferred jobs are first searched as if they were done on the spot, with this share of the effort. */
const AS_ON_THE_SPOT_SHARE = 0.4;
/** Rules are compared on this many days, or on as many as have this many stops: a long day evens its own luck out. */
const TRIAL = { days: 500, stops: 150_000 };

/** The default strategy: a search on the expected seconds themselves. */
export function bestRoutes(instance: Instance, seed: number, budget: Budget, starts: readonly Routes[]): Routes {
  const inTurn =
    instance.vehicles.length > 1 && !budget.isOverdue()
      ? [plannedInTurn(instance, seed, budget.portion(IN_TURN_SHARE))]
      : [];
  const needsSecondSearch = instance.rule === "deferred" && !instance.hasPrices && !triesEveryOrder(instance);
  const first = needsSecondSearch ? budget.portion(AS_ON_THE_SPOT_SHARE) : budget;
  const routes = solve(instance, seed, first, [...starts, ...inTurn]);
  return needsSecondSearch && !budget.isOverdue() ? deferredRoutes(instance, routes, seed, budget) : routes;
}

function plannedInTurn(instance: Instance, seed: number, budget: Budget): Routes {
  // With no deadline to stop it, the first crew takes on the whole of a shared quota.
  const shareOf = (crew: number): number =>
    instance.sharedQuota && !instance.hasDeadlines ? 0.95 : 1 / (instance.vehicles.length - crew);
  return oneAfterAnother(instance, (alone, crew) =>
    budget.used < 1 ? solve(alone, seed, budget.portion(shareOf(crew)))[0] : [],
  );
}

export function withBestRule(instance: Instance, routes: Routes, budget: Budget): Solution {
  const goal = goalOf(instance);
  const rules = goal.rulesToTry(routes);
  if (instance.hasJobs && (instance.isKnown || instance.hasPrices) && !goal.isExact)
    rules.push(goal.undiscerningRules(routes));
  const wanted = Math.min(TRIAL.days, TRIAL.stops / routes.flat().length);
  const days = daysToTry(instance, daysWithin(budget, instance, routes, wanted, rules.length));
  const [tours] = rules.length === 1 ? rules : rankedBy(rules, (tried) => simulatedCost(instance, tried, days));
  return {
    routes,
    tours: instance.hasVans ? withTunedUnloading(instance, tours, daysToTry(instance, MOST_DAYS)) : tours,
  };
}
