import { Restocking } from "../goals/vans/restocking.js";
import { sitesOf, type Instance, type Routes } from "../instance.js";
import { surchargeOf } from "../penalties.js";
import { timetablesOf, type Timetable } from "../timetable/timetable.js";
import type { RoutesCost } from "./exact-cost.js";

/** Finer grids make the search slower than they make it truer. */
const MOST_CELLS = 400;

/** The objective of vans that make all of their stops, and that no clock binds: each route under its best unloading rule. */
export class UnloadingCost implements RoutesCost {
  work = 0;
  private readonly timetables: Timetable[];
  private readonly restockings: (Restocking | undefined)[];
  private readonly last: { key: string; cost: number }[] = [];

  constructor(private readonly instance: Instance) {
    this.timetables = timetablesOf(instance, []);
    this.restockings = instance.vehicles.map((vehicle) =>
      vehicle.capacity < Infinity ? new Restocking(instance, vehicle, instance.candidates, MOST_CELLS) : undefined,
    );
  }

  static fits({ hasVans, hasDeadlines, hasHours, vehicles, quotas, candidates, required }: Instance): boolean {
    const makesAllStops =
      quotas.every(({ amount }) => amount === 0) || (quotas.length === 1 && required.length === candidates.length);
    const canUnload = vehicles.every(({ capacity, tips }) => capacity === Infinity || tips.length > 0);
    return hasVans && !hasDeadlines && !hasHours && makesAllStops && canUnload;
  }

  costOf(routes: Routes): number {
    const { instance } = this;
    let missing = instance.required.length;
    const costs = this.timetables.map((timetable, crew) => {
      missing -= timetable.fill(routes[crew]).requiredStops;
      const route = sitesOf(instance, timetable.route);
      const key = route.join();
      this.work += 500 + 150 * route.length;
      if (key === this.last[crew]?.key) return this.last[crew].cost;
      const restocking = this.restockings[crew];
      const workBefore = restocking?.work ?? 0;
      const seconds = restocking?.secondsOf(route) ?? timetable.finish[timetable.length] - timetable.ready[0];
      this.work += (restocking?.work ?? 0) - workBefore;
      const surcharge = route.length > 0 ? surchargeOf(timetable.vehicle, seconds, instance.evenSeconds) : 0;
      this.last[crew] = { key, cost: route.reduce((sum, site) => sum - instance.gain[site], seconds + surcharge) };
      return this.last[crew].cost;
    });
    return costs.reduce((sum, cost) => sum + cost, missing * instance.forbiddenSeconds);
  }
}
