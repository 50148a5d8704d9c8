import type { Vehicle } from "../../../driving/vehicle.js";
import type { Instance, Route } from "../../instance.js";
import { isLess } from "../../ranking.js";
import { Timetable } from "../../timetable/timetable.js";
import { Hand } from "./hand.js";
import { JobGrid } from "./job-grid.js";
import { sampledJobs } from "./sampled-jobs.js";
import { thresholdRanges, type ThresholdRanges } from "./threshold-range.js";

const GRID_POINTS = 1024;
/** Days times stops: what the fitting may hold in memory. */
const FITTING_CELLS = 400_000;
const FITTING_DAYS = { least: 200, most: 8000 };
const FITTING_PASSES = 2;
/** A threshold that fewer days than this depend on keeps its first guess. */
const FEWEST_TELLING_DAYS = 30;

/**
 * Each stop's `settleUpToSeconds`: null for "whatever it takes", undefined for "go on". The index of the chain ahead
 * bounds the best threshold from both sides. For one job, and on a star, the bounds meet, and the rule is optimal.
 * Elsewhere the threshold is fitted between them on simulated days, from the last stop back. Those days know no
 * clock and no other crew, so with either the first guess stands, and the planner tries multiples of it on whole days.
 */
export function settleThresholds(instance: Instance, vehicle: Vehicle, route: Route): (number | null | undefined)[] {
  if (vehicle.quota === 0 || route.length === 0) return route.map(() => null);
  // No job is done on the way, so the time at which the day can end after each stop is the same every day.
  const ending = new Timetable(instance, vehicle).fill(route).cost.subarray(1, route.length + 1);
  const ranges = thresholdRanges(new JobGrid(instance, route, GRID_POINTS), route, ending, vehicle.quota);
  const thresholds = [...ranges.guess];
  const isWorthFitting = !instance.hasDeadlines && !instance.sharedQuota && !instance.hasPrices;
  if (isWorthFitting && ranges.low.some((low, stop) => isLess(low, ranges.high[stop]))) {
    const days = settlingOnEachDay(instance, vehicle, route, ending);
    for (let pass = 0; pass < FITTING_PASSES; pass++) refit(thresholds, ranges, days);
  }
  return thresholds.map((seconds) => (seconds === Infinity ? null : seconds >= 0 ? seconds : undefined));
}

/** For each stop of one day: the longest job needed, and the day's seconds if the crew settles there. */
interface Day {
  longest: Float64Array;
  seconds: Float64Array;
}

function settlingOnEachDay(instance: Instance, vehicle: Vehicle, route: Route, ending: Float64Array): Day[] {
  const days = Math.round(Math.min(Math.max(FITTING_CELLS / route.length, FITTING_DAYS.least), FITTING_DAYS.most));
  const jobs = route.map(sampledJobs(instance, { days, seed: 0 }));
  const hand = new Hand(vehicle.quota);
  return Array.from({ length: days }, (_, day) => {
    const longest = new Float64Array(route.length);
    hand.clear();
    const seconds = ending.map((driven, stop) => {
      hand.add(jobs[stop][day]);
      longest[stop] = hand.longest;
      return driven + hand.seconds;
    });
    return { longest, seconds };
  });
}

function refit(thresholds: number[], { low, high }: ThresholdRanges, days: readonly Day[]): void {
  const last = thresholds.length - 1;
  const settles = (longest: number, stop: number): boolean => longest < Infinity && longest <= thresholds[stop];
  const lastStops = days.map(({ longest }) => longest.findIndex((y, stop) => stop === last || settles(y, stop)));
  const ifGoingOn = days.map(({ seconds }) => seconds[last]);

  for (let stop = last - 1; stop >= 0; stop--) {
    const telling: Choice[] = [];
    days.forEach(({ longest, seconds }, day) => {
      const y = longest[stop];
      if (lastStops[day] < stop || y <= low[stop] || y > high[stop] || y === Infinity) return;
      telling.push({ longest: y, saving: ifGoingOn[day] - seconds[stop] });
    });
    if (telling.length >= FEWEST_TELLING_DAYS) thresholds[stop] = bestCut(telling, low[stop], high[stop]);
    days.forEach(({ longest, seconds }, day) => {
      if (settles(longest[stop], stop)) ifGoingOn[day] = seconds[stop];
    });
  }
}

/** A day on which a threshold matters: the longest job in hand, and what settling saves over going on. */
interface Choice {
  longest: number;
  saving: number;
}

/** The threshold that saves most, midway between the last day that settles and the first that does not. */
function bestCut(choices: Choice[], low: number, high: number): number {
  choices.sort((a, b) => a.longest - b.longest);
  let [best, bestSaving, saving] = [low, 0, 0];
  choices.forEach((choice, index) => {
    saving += choice.saving;
    const next = choices.at(index + 1)?.longest;
    if (next === choice.longest || saving <= bestSaving) return;
    [best, bestSaving] = [next === undefined ? high : (choice.longest + next) / 2, saving];
  });
  return best;
}
