import { meanOf } from "../../model/outcomes.js";
import type { TourRules } from "../../rules/itinerary.js";
import { faceValue, type Appraisal } from "../appraisal.js";
import { sitesOf, type Routes } from "../instance.js";
import { timelineOf } from "../timetable/timeline.js";
import { HOME, timetablesOf } from "../timetable/timetable.js";
import { Collect } from "./collect.js";
import { toursOf } from "./goal.js";
import { Restocking } from "./vans/restocking.js";

/** What is left behind is valued at these multiples of the usual seconds per unit. The last always goes back for it. */
const GREEDS = [1, 0.4, 3, 1e6];
/** Cells of room times stops: what finding the numbers may take. */
const CELLS = { inAll: 1e6, least: 64, most: 4096 };

/** Collect an amount in vans that fill up. When they do is left to chance, so days must be played. */
export class CollectInVans extends Collect {
  override readonly keepsToTimetable = false;
  override readonly isExact = false;

  /** How dear an overflow is depends on the rest of the route, so here too the search tries many values. */
  override appraise(routes: Routes, boldness = 0): Appraisal {
    return { ...super.appraise(routes, boldness), overflowShare: boldness > 0 ? 1 - boldness : 0.7 };
  }

  override rulesFor(routes: Routes): TourRules[] {
    return this.rulesAt(routes, GREEDS.slice(0, 1))[0];
  }

  /** Where the quota asks for nothing, only a site's own price speaks for going back. */
  override rulesToTry(routes: Routes): TourRules[][] {
    const { quotas, isRequired } = this.instance;
    const hasChoice =
      quotas.some(({ amount }) => amount > 0) &&
      sitesOf(this.instance, routes.flat()).some((site) => !isRequired[site]);
    return this.rulesAt(routes, hasChoice ? GREEDS : GREEDS.slice(0, 1));
  }

  private rulesAt(routes: Routes, greeds: readonly number[]): TourRules[][] {
    const { instance } = this;
    const { chanceOfVisit, secondsPerUnit } = this.usualDay(routes);
    const cells = Math.min(Math.max(CELLS.inAll / routes.flat().length, CELLS.least), CELLS.most);
    const restockings = instance.vehicles.map((vehicle, crew) =>
      vehicle.capacity < Infinity
        ? new Restocking(instance, vehicle, sitesOf(instance, routes[crew]), cells)
        : undefined,
    );
    return greeds.map((greed) => {
      const numbers = restockings.map((restocking, crew) =>
        restocking?.numbersFor(sitesOf(instance, routes[crew]), {
          chanceOfVisit,
          secondsPerUnit: greed * secondsPerUnit,
        }),
      );
      return toursOf(instance, routes, (crew, index) => numbers[crew]?.[index] ?? {});
    });
  }

  /** How likely a crew is to get as far as each site, and what a unit of the quota costs on such routes. */
  private usualDay(routes: Routes): { chanceOfVisit: Map<number, number>; secondsPerUnit: number } {
    const { instance } = this;
    const timetables = timetablesOf(instance, routes, faceValue(instance));
    const chanceOfVisit = new Map<number, number>();
    let [seconds, amount] = [0, 0];
    for (const quota of instance.quotas.filter((each) => each.amount > 0)) {
      const timeline = timelineOf(quota, timetables);
      const { chanceShort } = this.profileOf(timeline);
      for (const { site, crew, position, known } of timeline.visits) {
        const { afterQuota, ready } = timetables[crew];
        const chance = afterQuota[position - 1] === HOME ? chanceShort[known] : 1;
        chanceOfVisit.set(site, chance);
        seconds += chance * (ready[position] - ready[position - 1]);
        amount += chance * meanOf(instance.demands[site]) * meanOf(instance.dayLevel);
      }
    }
    return { chanceOfVisit, secondsPerUnit: Math.min(seconds / amount || 0, instance.shortfallPrice) };
  }
}
