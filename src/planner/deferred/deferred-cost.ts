import type { Sampling } from "../forecast/simulated-days.js";
import type { Order } from "../instance.js";
import type { Orders, Setting } from "../setting.js";
import { Timetable } from "../timetable.js";
import { chancesOfFewer } from "./chance-of-fewer.js";
import { Hand } from "./hand.js";
import { JobGrid } from "./job-grid.js";
import { sampledJobs } from "./sampled-jobs.js";
import { thresholdRanges } from "./threshold-range.js";

const GRID_POINTS = 48;

/** The search's objective for one crew with deferred jobs. All orders meet the same simulated days. */
export class DeferredCost {
  /** Effort spent so far, in the budget's steps. */
  work = 0;
  private readonly timetable: Timetable;
  private readonly grid: JobGrid;
  private readonly jobsAt: (site: number) => Float64Array;
  private readonly hand: Hand;

  /** The setting has one crew, with a quota above 0. */
  constructor(
    private readonly setting: Setting,
    private readonly sampling: Sampling,
  ) {
    this.timetable = new Timetable(setting, setting.shifts[0]);
    this.grid = new JobGrid(setting, setting.candidates, GRID_POINTS);
    this.jobsAt = sampledJobs(setting, sampling);
    this.hand = new Hand(setting.shifts[0].quota);
  }

  /** Expected seconds, and `price` for each job short of the quota. */
  costOf([wanted]: Orders, price = this.setting.shortfallPrice): number {
    const { setting } = this;
    const { quota } = setting.shifts[0];
    const { order, seconds, overrun } = this.play(wanted);
    // Too few jobs on offer is too rare for the days to show, and has a formula.
    const fewer = chancesOfFewer(setting, order, quota, setting.problem.shortfallSecondsPerUnit ?? Infinity);
    const missing = fewer.reduce((sum, chance, count) => sum + chance * (quota - count), 0);
    const leftOut = setting.required.length - order.filter((site) => setting.sites[site].required).length;
    return seconds + price * (missing + overrun) + leftOut * setting.forbiddenSeconds;
  }

  /** The order up to the last stop that is required, or that some day reaches. */
  reachedPartOf(wanted: Order): Order {
    const { order, furthest } = this.play(wanted);
    return order.slice(
      0,
      1 +
        Math.max(
          furthest,
          order.findLastIndex((site) => this.setting.sites[site].required),
        ),
    );
  }

  /** `overrun` is the mean number of jobs in hand for which the shift has no room. */
  private play(wanted: Order): { order: Order; seconds: number; overrun: number; furthest: number } {
    const { hand, sampling } = this;
    const { order, finish, shift } = this.timetable.fill(wanted);
    const played = { order, seconds: 0, overrun: 0, furthest: -1 };
    this.work += 3000 + order.length * (15 * GRID_POINTS + 3 * shift.quota);
    if (order.length === 0) return played;
    const ending = finish.subarray(1, order.length + 1);
    const thresholds = thresholdRanges(this.grid, order, ending, shift.quota).guess;
    const jobs = order.map(this.jobsAt);
    for (let day = 0; day < sampling.days; day++) {
      const stop = this.settlingStop(day, jobs, thresholds, ending);
      const done = hand.countWithin(shift.seconds - ending[stop]);
      played.seconds += (ending[stop] + hand.secondsOfShortest(done)) / sampling.days;
      played.overrun += (hand.count - done) / sampling.days;
      played.furthest = Math.max(played.furthest, stop);
    }
    return played;
  }

  /** Fills the hand as one day goes, and returns the stop after which the crew settles. */
  private settlingStop(day: number, jobs: readonly Float64Array[], thresholds: number[], ending: Float64Array): number {
    const { hand } = this;
    const { seconds: limit, quota } = this.timetable.shift;
    hand.clear();
    let stop = 0;
    for (; ; stop++) {
      hand.add(jobs[stop][day]);
      if (stop === jobs.length - 1) break;
      const hasQuota = hand.count === quota && ending[stop] + hand.seconds <= limit;
      if (hasQuota && hand.longest <= thresholds[stop]) break;
      if (ending[stop + 1] + hand.seconds <= limit) continue;
      const good = hasQuota || thresholds[stop] < 0 ? Infinity : thresholds[stop];
      const kept = (longest: number): number => hand.secondsOfShortest(hand.countWithin(limit - ending[stop], longest));
      this.work += 30 + 4 * quota;
      if (ending[stop + 1] + Math.min(kept(Infinity), kept(good) + good) > limit) break;
    }
    this.work += (stop + 2) * (12 + quota / 2);
    return stop;
  }
}
