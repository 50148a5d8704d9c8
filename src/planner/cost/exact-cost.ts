import { faceValue, jobsApart } from "../appraisal.js";
import { goalOf } from "../goals/goal-of.js";
import type { Pricer } from "../goals/goal.js";
import type { Instance, Route, Routes } from "../instance.js";
import { timelineOf } from "../timetable/timeline.js";
import { timetablesOf, type Timetable } from "../timetable/timetable.js";

/** Prices whole routes, with `price` for each unit that they can expect to end short. */
export interface RoutesCost {
  /** Effort spent so far, in the budget's steps. */
  readonly work: number;
  costOf(routes: Routes, price?: number): number;
}

interface Part {
  price: number;
  cost: number;
  requiredStops: number;
}

/** The objective by the goal's recursion: expected seconds under the rules, and a price on the expected shortfall. */
export class ExactCost implements RoutesCost {
  work = 0;
  private readonly timetables: Timetable[];
  private readonly pricers: Pricer[];
  /** For each quota, what its timetables cost. A move leaves most of them as they are. */
  private readonly last: Part[] = [];

  /** `typical` are sites like those that routes will hold. `clockSeconds` is how long each visit is taken to last. */
  constructor(
    private readonly instance: Instance,
    typical: Route = instance.candidates,
    clockSeconds = faceValue(instance).visitSeconds,
  ) {
    this.timetables = timetablesOf(instance, [], jobsApart(instance, clockSeconds));
    this.pricers = instance.quotas.map(({ amount }) => goalOf(instance).pricerOf(amount, typical));
  }

  costOf(routes: Routes, price = this.instance.shortfallPrice): number {
    const { instance, timetables } = this;
    let cost = 0;
    let missing = instance.required.length;
    instance.quotas.forEach((quota, index) => {
      const isAsBefore =
        price === this.last[index]?.price && quota.crews.every((crew) => timetables[crew].holds(routes[crew]));
      if (!isAsBefore) this.last[index] = this.partOf(index, routes, price);
      cost += this.last[index].cost;
      missing -= this.last[index].requiredStops;
    });
    return cost + missing * instance.forbiddenSeconds;
  }

  private partOf(index: number, routes: Routes, price: number): Part {
    const [quota, pricer] = [this.instance.quotas[index], this.pricers[index]];
    const requiredStops = quota.crews.reduce(
      (sum, crew) => sum + this.timetables[crew].fill(routes[crew]).requiredStops,
      0,
    );
    const timeline = timelineOf(quota, this.timetables);
    const workBefore = pricer.work;
    const cost = pricer.costOf(timeline, price);
    this.work += 1000 + 60 * timeline.visits.length + pricer.work - workBefore;
    return { price, cost, requiredStops };
  }
}
