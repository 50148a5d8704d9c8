import type { TourRules } from "../../rules/itinerary.js";
import type { Routes } from "../instance.js";
import { toursOf } from "./goal.js";
import { settleThresholds } from "./jobs/settle-thresholds.js";
import { OnTheSpot } from "./on-the-spot.js";

const SCALES = [1, 0.85, 0.7, 0.55, 0.4, 1.5];

/** Complete jobs that are chosen among all that were seen. Its routes are priced as if they were done on the spot. */
export class Deferred extends OnTheSpot {
  override readonly isExact = false;

  override undiscerningRules(routes: Routes): TourRules[] {
    return toursOf(this.instance, routes, () => ({ settleUpToSeconds: null }));
  }

  override rulesFor(routes: Routes): TourRules[] {
    return this.scaledRules(routes, [1])[0];
  }

  /**
   * The index knows nothing of prices, of other crews, or of a shift, in which the time kept for a long job can cost two short
   * ones. With any of them, its thresholds are tried at a few scales.
   */
  override rulesToTry(routes: Routes): TourRules[][] {
    return this.scaledRules(
      routes,
      this.keepsToTimetable && !this.instance.sharedQuota && !this.instance.hasPrices ? [1] : SCALES,
    );
  }

  /** Crews that share a quota pool their offers, and each weighs going on as if it had an equal part of the jobs to do. */
  private scaledRules(routes: Routes, scales: readonly number[]): TourRules[][] {
    const { instance } = this;
    const sharing = instance.sharedQuota ? routes.filter((route) => route.length > 0).length : 1;
    const thresholds = instance.vehicles.map((vehicle, crew) =>
      settleThresholds(instance, { ...vehicle, quota: Math.ceil(vehicle.quota / sharing) }, routes[crew]),
    );
    return scales.map((scale) =>
      toursOf(instance, routes, (crew, index) => {
        const seconds = thresholds[crew][index];
        return seconds === undefined ? {} : { settleUpToSeconds: seconds && scale * seconds };
      }),
    );
  }
}
