import { goalOf } from "../goals/goal-of.js";
import type { Instance, Routes } from "../instance.js";
import { ExactCost } from "./exact-cost.js";
import { simulatedCost } from "./simulated-cost.js";

/** The objective itself, and how small a problem must be to be searched on it with no surrogate. */
export interface TrueCost {
  of: (routes: Routes) => number;
  isExact: boolean;
  /** Up to this many ways to drive a problem, all can be tried. */
  mostOrders: number;
  /** Up to this many sites, every move can be tried. */
  mostSites: number;
}

export function trueCostOf(instance: Instance): TrueCost {
  const goal = goalOf(instance);
  if (goal.isExact) {
    let exact: ExactCost | undefined;
    const of = (routes: Routes): number => (exact ??= new ExactCost(instance)).costOf(routes);
    // The recursion for jobs is far quicker than a convolution.
    return { of, isExact: true, mostOrders: 15_000, mostSites: instance.hasJobs ? 16 : 0 };
  }
  // Thresholds do not see that a job can fill a wait. Where the jobs are known, taking them as they come may be better.
  const of = (routes: Routes): number =>
    Math.min(
      ...[goal.rulesFor(routes), goal.undiscerningRules(routes)].map((tours) => simulatedCost(instance, tours, 1)),
    );
  return { of, isExact: false, mostOrders: instance.isKnown ? 2000 : 0, mostSites: 0 };
}
