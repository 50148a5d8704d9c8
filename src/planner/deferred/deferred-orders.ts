import { seededRandom } from "../../model/random.js";
import { completed } from "../construction/complete.js";
import type { Order } from "../instance.js";
import { rankedBy } from "../ranking.js";
import type { Budget } from "../search/budget.js";
import { Neighbours } from "../search/neighbours.js";
import { polish } from "../search/polish.js";
import { settingAlone, type Orders, type Setting } from "../setting.js";
import { DeferredCost } from "./deferred-cost.js";
import { indexOrder } from "./index-order.js";

/** Days times jobs for each order that the search tries. A larger quota averages more within each day. */
const SEARCH_JOB_DAYS = 1200;
const SEARCH_DAYS = { least: 40, most: 600 };
/** The finalists meet this many times as many days, and other ones, so that a fit to the search's days cannot win. */
const FINAL_DAYS_MULTIPLE = 30;

/**
 * Turns tours that are good for jobs on the spot into tours for deferred jobs, crew by crew. The search's polish works
 * on the cost under deferred selection, from the given tour or from the order by index, whichever is better.
 */
export function deferredOrders(setting: Setting, start: Orders, seed: number, budget: Budget): Orders {
  const orders = [...start];
  const working = [...orders.keys()].filter((crew) => !setting.sharedQuota || orders[crew].length > 0);
  // Crews that pool their offers have no cost of their own to search on.
  if (setting.sharedQuota && working.length > 1) return start;
  working.forEach((crew, turn) => {
    const { quota } = setting.shifts[crew];
    const alone = settingAlone(setting, orders, crew, quota);
    if (quota > 0) orders[crew] = bestOrder(alone, orders[crew], seed, budget.portion(1 / (working.length - turn)));
  });
  return orders;
}

function bestOrder(alone: Setting, given: Order, seed: number, budget: Budget): Order {
  const { instance, candidates } = alone;
  const { quota } = alone.shifts[0];
  const days = Math.round(Math.min(Math.max(SEARCH_JOB_DAYS / quota, SEARCH_DAYS.least), SEARCH_DAYS.most));
  const quick = new DeferredCost(alone, { days, seed });
  const careful = new DeferredCost(alone, { days: FINAL_DAYS_MULTIPLE * days, seed: seed + 1 });
  // The search's days say nothing of the stops that none of them reaches, so those are chosen by index.
  const finished = (order: Order): Order =>
    completed(alone, [indexOrder(instance, instance.shifts[0], candidates, quick.reachedPartOf(order))])[0];

  const search = { setting: alone, neighbours: new Neighbours(alone), random: seededRandom(seed) };
  const better = (...orders: Order[]): Order => rankedBy(orders, (order) => careful.costOf([order]))[0];
  const start = better(finished([]), finished(given), given);
  if (start.length === 0) return start;
  const [polished] = polish(search, quick, [quick.reachedPartOf(start)], budget);
  return better(start, finished(polished), completed(alone, [polished])[0]);
}
