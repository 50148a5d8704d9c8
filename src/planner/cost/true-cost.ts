import { goalOf } from "../goals/goal-of.js";
import type { Instance, Routes } from "../instance.js";
import { countOfDays } from "./days.js";
import { ExactCost, type RoutesCost } from "./exact-cost.js";
import { MOST_DAYS, PlayedCost } from "./played-cost.js";
import { UnloadingCost } from "./unloading-cost.js";

/** The objective itself, and how small a problem must be to be searched on it with no surrogate. */
export interface TrueCost {
  cost: RoutesCost;
  /** A closer cost for the best few orders, where their rules can be tuned. */
  finalCostOf?: (routes: Routes) => number;
  /** Whether it is quick enough to be asked about long routes. */
  isQuick: boolean;
  /** Up to this many ways to drive a problem, all can be tried. */
  mostOrders: number;
  /** Up to this many sites, every move can be tried. */
  mostSites: number;
}

/** Where no recursion gives the cost, all orders are tried if that plays no more days than this. */
const ORDERS_TIMES_DAYS = 40_000;

export function trueCostOf(instance: Instance): TrueCost {
  const { hasJobs, hasPrices, hasVans, isKnown } = instance;
  if (goalOf(instance).isExact) {
    // The recursion for jobs is far quicker than a convolution.
    return {
      cost: new ExactCost(instance),
      isQuick: true,
      mostOrders: 15_000,
      mostSites: hasJobs ? 16 : hasPrices ? 11 : 0,
    };
  }
  if (UnloadingCost.fits(instance))
    return { cost: new UnloadingCost(instance), isQuick: false, mostOrders: 2000, mostSites: 10 };
  const days = countOfDays(instance);
  const mostOrders =
    days > MOST_DAYS || (hasJobs && !isKnown && !hasPrices) ? 0 : Math.min(2000, ORDERS_TIMES_DAYS / days);
  const cost = new PlayedCost(instance);
  const finalCostOf = hasVans ? (routes: Routes) => cost.tunedCostOf(routes) : undefined;
  return { cost, finalCostOf, isQuick: false, mostOrders, mostSites: hasVans ? 7 : 0 };
}
