import { outcomesOf, quantileOf, type Outcomes } from "../../../model/outcomes.js";
import { faceValue, jobsApart } from "../../appraisal.js";
import type { Instance, Routes } from "../../instance.js";
import { timelineOf } from "../../timetable/timeline.js";
import { timetablesOf } from "../../timetable/timetable.js";
import type { JobRule } from "./job-rule.js";

const SAMPLES = 6;

/** A few thresholds that stand for all those that the best rule applies along the routes. */
export function usualThresholds(instance: Instance, routes: Routes, rule: JobRule): number[] {
  const timetables = timetablesOf(instance, routes, jobsApart(instance, faceValue(instance).visitSeconds));
  const applied: Outcomes = { values: [], probabilities: [] };
  for (const quota of instance.quotas) {
    const timeline = timelineOf(quota, timetables);
    rule.profile(timeline, rule.thresholds(timeline), (threshold, chance) => {
      if (chance < 1e-3) return;
      applied.values.push(threshold);
      applied.probabilities.push(chance);
    });
  }
  if (applied.values.length === 0) return [instance.quotas.some(({ amount }) => amount > 0) ? Infinity : 0];
  const outcomes = outcomesOf(applied);
  return Array.from({ length: SAMPLES }, (_, index) => quantileOf(outcomes, (index + 0.5) / SAMPLES));
}

/**
 * The fewest seconds per job that the routes allow, by Dinkelbach's iteration. Accepting just the jobs that are
 * shorter than this gets the most of them into a shift.
 */
export function bestRate({ vehicles, legSeconds, stopSeconds }: Instance, routes: Routes, rule: JobRule): number {
  const driveSeconds = routes
    .flatMap((route, crew) =>
      route.map((to, at) => legSeconds(route[at - 1] ?? vehicles[crew].start, to) + stopSeconds[to]),
    )
    .reduce((sum, seconds) => sum + seconds, 0);
  let rate = Infinity;
  for (let round = 0; round < 6; round++) {
    const offers = routes.flat().map((site) => rule.offer(site, rate));
    const jobs = offers.reduce((sum, { chance }) => sum + chance, 0);
    if (jobs > 0) rate = offers.reduce((sum, { netSeconds }) => sum + netSeconds, driveSeconds) / jobs;
  }
  return rate;
}
