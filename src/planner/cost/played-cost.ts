import type { TourRules } from "../../rules/itinerary.js";
import { goalOf } from "../goals/goal-of.js";
import type { Instance, Routes } from "../instance.js";
import { rankedBy } from "../ranking.js";
import { daysToTry, type Day } from "./days.js";
import type { RoutesCost } from "./exact-cost.js";
import { simulatedCost, stepsPerDay } from "./simulated-cost.js";
import { withTunedUnloading } from "./tuned-unloading.js";

export const MOST_DAYS = 200;

/** The objective of a small problem that has no recursion, on every possible day or on `MOST_DAYS` seeded ones. */
export class PlayedCost implements RoutesCost {
  work = 0;
  private knownDays: Day[] | undefined;

  constructor(private readonly instance: Instance) {}

  costOf(routes: Routes): number {
    const { instance, days } = this;
    const rules = this.rulesFor(routes);
    this.work += rules.length * (1e5 + days.length * stepsPerDay(instance, routes));
    return Math.min(...rules.map((tours) => simulatedCost(instance, tours, days)));
  }

  tunedCostOf(routes: Routes): number {
    const { instance, days } = this;
    const [best] = rankedBy(this.rulesFor(routes), (tours) => simulatedCost(instance, tours, days));
    return simulatedCost(instance, withTunedUnloading(instance, best, days), days);
  }

  private get days(): Day[] {
    return (this.knownDays ??= daysToTry(this.instance, MOST_DAYS));
  }

  /** Thresholds do not see that a job can fill a wait, so taking the jobs as they come may be better. */
  private rulesFor(routes: Routes): TourRules[][] {
    const goal = goalOf(this.instance);
    return this.instance.hasJobs ? [goal.rulesFor(routes), goal.undiscerningRules(routes)] : goal.rulesToTry(routes);
  }
}
