import { seededRandom } from "../../model/random.js";
import type { Budget } from "../budget.js";
import { completed } from "../construction/complete.js";
import { completedWhileItPays } from "../construction/paying-stops.js";
import { trueCostOf } from "../cost/true-cost.js";
import { bestSubsetOrder, fitsSubsetOrder } from "../exact/best-subset-order.js";
import { bestOfAll, countOfOrders } from "../exact/every-order.js";
import type { Instance, Routes } from "../instance.js";
import { descents } from "./descents.js";
import { Neighbours } from "./neighbours.js";
import { successiveHalving } from "./successive-halving.js";

/** The best routes that can be found within the budget, ready to hand out. `starts` are worth trying first. */
export function solve(instance: Instance, seed: number, budget: Budget, starts: readonly Routes[] = []): Routes {
  if (instance.candidates.length === 0) return instance.vehicles.map(() => []);
  if (fitsSubsetOrder(instance)) return completed(instance, [bestSubsetOrder(instance)]);
  const { cost, finalCostOf, isQuick, mostOrders, mostSites } = trueCostOf(instance);
  const costOf = (routes: Routes): number => cost.costOf(routes);
  if (countOfOrders(instance) <= mostOrders)
    return completedWhileItPays(instance, bestOfAll(instance, costOf, finalCostOf), costOf);
  const search = { instance, neighbours: new Neighbours(instance), random: seededRandom(seed) };
  const isSmall = instance.candidates.length <= mostSites;
  const routes = isSmall ? descents(search, cost, starts, budget) : successiveHalving(search, starts, budget);
  const isPriced = instance.problem.shortfallSecondsPerUnit !== undefined && isQuick;
  return isPriced ? completedWhileItPays(instance, routes, costOf) : completed(instance, routes);
}

export function triesEveryOrder(instance: Instance): boolean {
  return countOfOrders(instance) <= trueCostOf(instance).mostOrders;
}
