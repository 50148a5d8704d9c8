import type { Sampling } from "../forecast/simulated-days.js";
import type { Instance, Route, Routes } from "../instance.js";
import { Timetable } from "../timetable/timetable.js";
import { chancesOfFewer } from "../goals/jobs/chance-of-fewer.js";
import { Hand } from "../goals/jobs/hand.js";
import { JobGrid } from "../goals/jobs/job-grid.js";
import { sampledJobs } from "../goals/jobs/sampled-jobs.js";
import { thresholdRanges } from "../goals/jobs/threshold-range.js";
import type { RoutesCost } from "./exact-cost.js";

const GRID_POINTS = 48;

/** The search's objective for one crew with deferred jobs. All orders meet the same simulated days. */
export class DeferredCost implements RoutesCost {
  work = 0;
  private readonly timetable: Timetable;
  private readonly grid: JobGrid;
  private readonly jobsAt: (site: number) => Float64Array;
  private readonly hand: Hand;

  /** The instance has one crew, with a quota above 0. */
  constructor(
    private readonly instance: Instance,
    private readonly sampling: Sampling,
  ) {
    this.timetable = new Timetable(instance, instance.vehicles[0]);
    this.grid = new JobGrid(instance, instance.candidates, GRID_POINTS);
    this.jobsAt = sampledJobs(instance, sampling);
    this.hand = new Hand(instance.vehicles[0].quota);
  }

  /** Expected seconds, and `price` for each job short of the quota. */
  costOf([wanted]: Routes, price = this.instance.shortfallPrice): number {
    const { instance } = this;
    const { quota } = instance.vehicles[0];
    const { route, seconds, overrun } = this.play(wanted);
    // Too few jobs on offer is too rare for the days to show, and has a formula.
    const fewer = chancesOfFewer(instance, route, quota, instance.problem.shortfallSecondsPerUnit ?? Infinity);
    const missing = fewer.reduce((sum, chance, count) => sum + chance * (quota - count), 0);
    const leftOut = instance.required.length - route.filter((site) => instance.isRequired[site]).length;
    return seconds + price * (missing + overrun) + leftOut * instance.forbiddenSeconds;
  }

  /** The order up to the last stop that is required, or that some day reaches. */
  reachedPartOf(wanted: Route): Route {
    const { route, furthest } = this.play(wanted);
    return route.slice(
      0,
      1 +
        Math.max(
          furthest,
          route.findLastIndex((site) => this.instance.isRequired[site]),
        ),
    );
  }

  /** `overrun` is the mean number of jobs in hand for which the shift has no room. */
  private play(wanted: Route): { route: Route; seconds: number; overrun: number; furthest: number } {
    const { hand, sampling } = this;
    const { route, finish, cost, vehicle } = this.timetable.fill(wanted);
    const played = { route, seconds: 0, overrun: 0, furthest: -1 };
    this.work += 3000 + route.length * (15 * GRID_POINTS + 3 * vehicle.quota);
    if (route.length === 0) return played;
    const ending = finish.subarray(1, route.length + 1);
    const thresholds = thresholdRanges(this.grid, route, ending, vehicle.quota).guess;
    const jobs = route.map(this.jobsAt);
    for (let day = 0; day < sampling.days; day++) {
      const stop = this.settlingStop(day, jobs, thresholds, ending);
      const done = hand.countWithin(vehicle.endSeconds - ending[stop]);
      played.seconds += (cost[stop + 1] + hand.secondsOfShortest(done)) / sampling.days;
      played.overrun += (hand.count - done) / sampling.days;
      played.furthest = Math.max(played.furthest, stop);
    }
    return played;
  }

  /** Fills the hand as one day goes, and returns the stop after which the crew settles. */
  private settlingStop(day: number, jobs: readonly Float64Array[], thresholds: number[], ending: Float64Array): number {
    const { hand } = this;
    const { endSeconds: limit, quota } = this.timetable.vehicle;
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
