import { meanOf } from "../../model/outcomes.js";
import { enoughFor } from "../../model/quota.js";
import type { TourRules } from "../../rules/itinerary.js";
import { faceValue, type Appraisal } from "../appraisal.js";
import type { Instance, Route, Routes } from "../instance.js";
import type { QuotaProfile, Timeline } from "../timetable/timeline.js";
import { toursOf, type Goal, type Pricer, type Sample } from "./goal.js";
import { DemandGrid } from "./totals/demand-grid.js";
import { normalProfile } from "./totals/normal-profile.js";
import { RunningTotal } from "./totals/running-total.js";

/** Real days fall outside any model, so a tour lists stops for this many quotas. */
const RESERVE_QUOTAS = 3;
/** Routes are built on a normal total from this many finds on, and sooner if played days will judge them anyway. */
const MANY_FINDS = { exact: 300, played: 30 };

/** Collect an amount. The chance of being short comes from convolving the sites' demands. */
export class Collect implements Goal {
  readonly keepsToTimetable: boolean = true;
  readonly isExact: boolean;
  readonly startShare: number;
  private readonly meanLevel: number;

  constructor(protected readonly instance: Instance) {
    // A crew on its break hears of more reports than its timeline says.
    this.isExact = !instance.sharedQuota || instance.vehicles.every(({ breaks }) => breaks.length === 0);
    this.startShare = (instance.isKnown ? 1 : 2) / RESERVE_QUOTAS;
    this.meanLevel = meanOf(instance.dayLevel) || 1;
  }

  ampleWorth(quota: number): number {
    return (RESERVE_QUOTAS * quota) / this.meanLevel;
  }

  /**
   * Where one rare prize can decide the day, small finds are mostly wasted, and a mean overrates them. `boldness` is the
   * share of a small find that is written off. No value is right for every tour, so the search tries many. Where all
   * finds are small against the quota, it scales every site alike and changes nothing.
   */
  appraise(_routes: Routes, boldness = 0): Appraisal {
    const { demands, meanYield, quotas, isKnown } = this.instance;
    const quota = Math.max(...quotas.map(({ amount }) => amount)) / this.meanLevel;
    if (boldness === 0 || quota === 0 || isKnown) return faceValue(this.instance);
    const worth = meanYield.map((mean, site) => {
      const { values, probabilities } = demands[site];
      let decisive = 0;
      for (let index = values.length - 1; index >= 0 && values[index] > quota / 4.001; index--) {
        const share = values[index] / quota;
        decisive += probabilities[index] * quota * (values[index] >= enoughFor(quota) ? 1 : (share - 0.25) ** 2);
      }
      return (1 - boldness) * mean + boldness * decisive;
    });
    return { ...faceValue(this.instance), worth };
  }

  /** The first stops, as far as their means add up to half as much again as an average day needs. */
  samplesOf(route: Route, worth: Float64Array, quota: number): Sample[] {
    const { demands, meanYield } = this.instance;
    let wanted = (1.5001 * quota) / this.meanLevel;
    const likely = route.filter((site) => (wanted -= meanYield[site]) > -meanYield[site]);
    return likely.map((site) => ({ worth: worth[site], prize: demands[site] }));
  }

  profileOf(timeline: Timeline, tours?: readonly TourRules[]): QuotaProfile {
    const quick = tours
      ? undefined
      : normalProfile(this.instance, timeline, MANY_FINDS[this.isExact ? "exact" : "played"]);
    if (quick) return quick;
    const { quota, visits } = timeline;
    let total = RunningTotal.empty(quota, this.instance.dayLevel);
    const chanceShort = [total.chanceShort];
    for (const { site } of visits) {
      total = total.plus(this.instance.demands[site]);
      chanceShort.push(Math.min(total.chanceShort, chanceShort[chanceShort.length - 1]));
    }
    return { chanceShort, jobSeconds: [], expectedShortfall: total.expectedShortfall };
  }

  pricerOf(quota: number, typical: Route): Pricer {
    const grid = new DemandGrid(this.instance.demands, quota, this.instance.dayLevel, typical);
    return {
      get work() {
        return 1.5 * grid.work;
      },
      costOf({ fixedSeconds, visits }, price) {
        grid.reset();
        const chanceShort = [grid.chanceShort()];
        let seconds = fixedSeconds;
        for (const { site, known, addedSeconds } of visits) {
          seconds += addedSeconds * chanceShort[known];
          grid.add(site);
          chanceShort.push(grid.chanceShort());
        }
        return seconds + price * grid.expectedShortfall();
      },
    };
  }

  undiscerningRules(routes: Routes): TourRules[] {
    return this.rulesFor(routes);
  }

  rulesFor(routes: Routes): TourRules[] {
    return toursOf(this.instance, routes, () => ({}));
  }

  rulesToTry(routes: Routes): TourRules[][] {
    return [this.rulesFor(routes)];
  }
}
