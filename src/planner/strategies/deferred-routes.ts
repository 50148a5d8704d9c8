import { seededRandom } from "../../model/random.js";
import { completed } from "../construction/complete.js";
import { rankedBy } from "../ranking.js";
import type { Budget } from "../budget.js";
import { Neighbours } from "../search/neighbours.js";
import { polish } from "../search/polish.js";
import { instanceAlone, type Instance, type Route, type Routes } from "../instance.js";
import { DeferredCost } from "../cost/deferred-cost.js";
import { indexOrder } from "../construction/index-order.js";

/** Days times jobs for each order that the search tries. A larger quota averages more within each day. */
const SEARCH_JOB_DAYS = 1200;
const SEARCH_DAYS = { least: 40, most: 600 };
/** The finalists meet this many times as many days, and other ones, so that a fit to the search's days cannot win. */
const FINAL_DAYS_MULTIPLE = 30;
/** But no more days times jobs than this. */
const FINAL_JOB_DAYS = 100_000;

/**
 * Turns tours that are good for jobs on the spot into tours for deferred jobs, crew by crew. The search's polish works
 * on the cost under deferred selection, from the given tour or from the order by index, whichever is better.
 */
export function deferredRoutes(instance: Instance, start: Routes, seed: number, budget: Budget): Routes {
  const routes = [...start];
  const working = [...routes.keys()].filter((crew) => !instance.sharedQuota || routes[crew].length > 0);
  // Crews that pool their offers have no cost of their own to search on.
  if (instance.sharedQuota && working.length > 1) return start;
  working.forEach((crew, turn) => {
    const { quota } = instance.vehicles[crew];
    const alone = instanceAlone(instance, routes, crew, quota);
    if (quota > 0) routes[crew] = bestOrder(alone, routes[crew], seed, budget.portion(1 / (working.length - turn)));
  });
  return routes;
}

function bestOrder(alone: Instance, given: Route, seed: number, budget: Budget): Route {
  const { quota } = alone.vehicles[0];
  const days = Math.round(Math.min(Math.max(SEARCH_JOB_DAYS / quota, SEARCH_DAYS.least), SEARCH_DAYS.most));
  const quick = new DeferredCost(alone, { days, seed });
  const careful = new DeferredCost(alone, {
    days: Math.min(FINAL_DAYS_MULTIPLE * days, Math.ceil(FINAL_JOB_DAYS / quota)),
    seed: seed + 1,
  });
  // The search's days say nothing of the stops that none of them reaches, so those are chosen by index.
  const finished = (route: Route): Route => completed(alone, [indexOrder(alone, quick.reachedPartOf(route))])[0];

  const search = { instance: alone, neighbours: new Neighbours(alone), random: seededRandom(seed) };
  const better = (...routes: Route[]): Route => rankedBy(routes, (route) => careful.costOf([route]))[0];
  if (budget.isOverdue()) return given;
  const start = better(finished([]), finished(given), given);
  if (start.length === 0) return start;
  const [polished] = polish(search, quick, [quick.reachedPartOf(start)], budget);
  return budget.isOverdue() ? start : better(start, finished(polished), completed(alone, [polished])[0]);
}
