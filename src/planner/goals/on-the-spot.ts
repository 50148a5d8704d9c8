import { outcomesOf } from "../../model/outcomes.js";
import type { TourRules } from "../../rules/itinerary.js";
import { faceValue, type Appraisal } from "../appraisal.js";
import type { Instance, Route, Routes } from "../instance.js";
import { timelineOf, type QuotaProfile, type Timeline } from "../timetable/timeline.js";
import { timetablesOf } from "../timetable/timetable.js";
import { toursOf, type Goal, type Pricer, type Sample } from "./goal.js";
import { JobRule } from "./jobs/job-rule.js";
import { bestRate, usualThresholds } from "./jobs/usual-thresholds.js";

/** The values of `patience` that are tried under a deadline. */
const PATIENCES = [1, 1.25, 1.6, 2.5, Infinity];

/** Complete jobs, each done when it is seen or left for good. One backward induction gives the cost and the rule. */
export class OnTheSpot implements Goal {
  readonly keepsToTimetable: boolean;
  readonly isExact: boolean;
  readonly startShare = 1;
  private readonly rule: JobRule;

  constructor(protected readonly instance: Instance) {
    // Jobs make the clock random. Where the clock matters, to a deadline, to the hour or between crews, no
    // recursion is exact.
    this.keepsToTimetable = !instance.hasDeadlines;
    this.isExact = this.keepsToTimetable && !instance.sharedQuota && !instance.hasHours;
    this.rule = new JobRule(instance);
  }

  /** Enough that the rule is never cornered. */
  ampleWorth(quota: number): number {
    return quota && quota + 4 * Math.sqrt(quota) + 2;
  }

  /** Which jobs are worth doing depends on what else is near. */
  appraise(routes: Routes): Appraisal {
    const { instance, rule } = this;
    const thresholds =
      this.keepsToTimetable || instance.quotas.every(({ amount }) => amount === 0)
        ? usualThresholds(instance, routes, rule)
        : [bestRate(instance, routes, rule)];
    const [worth, credit] = [0, 1].map(() => new Float64Array(instance.places.length));
    const visitSeconds = instance.stopSeconds.slice();
    for (const site of instance.candidates) {
      for (const threshold of thresholds) {
        const { chance, seconds } = rule.offer(site, threshold);
        worth[site] += chance / thresholds.length;
        visitSeconds[site] += seconds / thresholds.length;
        // A job that is done saves its site's price, and one that must be done its own length as well.
        credit[site] +=
          (chance * instance.skipSeconds[site] + (instance.freeSeconds[site] < Infinity ? 0 : seconds)) /
          thresholds.length;
      }
    }
    return { ...faceValue(instance), worth, visitSeconds, credit };
  }

  samplesOf(route: Route, worth: Float64Array): Sample[] {
    return route.map((site) => ({
      worth: worth[site],
      prize: outcomesOf({ values: [0, 1], probabilities: [1 - worth[site], worth[site]] }),
    }));
  }

  profileOf(timeline: Timeline, tours?: readonly TourRules[]): QuotaProfile {
    if (tours === undefined) return this.rule.profile(timeline, this.rule.thresholds(timeline));
    const dearest = this.instance.problem.shortfallSecondsPerUnit ?? Infinity;
    const thresholds = timeline.visits.map(({ crew, position }) =>
      Float64Array.from(tours[crew].stops[position - 1].acceptUpToSeconds ?? [], (seconds) => seconds ?? dearest),
    );
    return this.rule.profile(timeline, thresholds);
  }

  pricerOf(): Pricer {
    const pricer = {
      work: 0,
      costOf: (timeline: Timeline, price: number): number => {
        pricer.work += 8 * timeline.visits.length * timeline.quota;
        return this.rule.cost(timeline, price);
      },
    };
    return pricer;
  }

  undiscerningRules(routes: Routes): TourRules[] {
    const anything = this.instance.vehicles.map(({ quota }) => new Array<null>(quota).fill(null));
    return toursOf(this.instance, routes, (crew) => ({ acceptUpToSeconds: anything[crew] }));
  }

  /**
   * Under a deadline, time spent on a long job can cost later ones, so a job is worth at most `patience` times the best
   * seconds per job that the routes allow.
   */
  rulesFor(routes: Routes, patience = this.instance.isKnown ? Infinity : 1.5): TourRules[] {
    const { instance, rule } = this;
    const isPatient = this.keepsToTimetable || patience === Infinity;
    const price = Math.min(instance.shortfallPrice, isPatient ? Infinity : patience * bestRate(instance, routes, rule));
    const longestJob = instance.jobs.reduce((longest, { values }) => Math.max(longest, values.at(-1) ?? 0), 0);
    // A threshold that owes this much to the price of a shortfall, and that no known job comes near, means "anything".
    const anything = Math.max(100 * longestJob, instance.shortfallPrice / 1000);
    const timetables = timetablesOf(instance, routes);
    const numbers = routes.map((): (number | null)[][] => []);
    for (const quota of instance.quotas) {
      const timeline = timelineOf(quota, timetables);
      rule.thresholds(timeline, price).forEach((thresholds, index) => {
        const { site, crew, position } = timeline.visits[index];
        const whole = thresholds.map((seconds) => seconds + instance.freeSeconds[site]);
        numbers[crew][position - 1] = Array.from(whole, (seconds) => (seconds > anything ? null : seconds));
      });
    }
    return toursOf(instance, routes, (crew, index) => ({ acceptUpToSeconds: numbers[crew][index] }));
  }

  rulesToTry(routes: Routes): TourRules[][] {
    return (this.keepsToTimetable ? [Infinity] : PATIENCES).map((patience) => this.rulesFor(routes, patience));
  }
}
