import { goalOf } from "../goals/goal-of.js";
import type { Routes, Instance } from "../instance.js";
import { timelineOf } from "../timetable/timeline.js";
import { timetablesOf } from "../timetable/timetable.js";

const RARELY = 0.01;

/**
 * The crews that may be given more stops, as ever wider choices. Under a shared quota it can pay for a crew to stay
 * home, or to drive one loop while others finish. More stops for those would lengthen ordinary days. So the first
 * choice is the crews that are out to the last, and each further one adds the crew that is home next latest.
 */
export function fleetSizesOf(instance: Instance, routes: Routes): number[][] {
  const all = [...instance.vehicles.keys()];
  if (!instance.sharedQuota || routes.flat().length === 0) return [all];
  const timeline = timelineOf(instance.quotas[0], timetablesOf(instance, routes));
  const { chanceShort } = goalOf(instance).profileOf(timeline);
  const { visits } = timeline;
  const endOf = (crew: number): number => 1 + visits.findLastIndex((visit) => visit.crew === crew);
  const isLastOut = (crew: number): boolean =>
    endOf(crew) > 0 && chanceShort[endOf(crew)] <= chanceShort[visits.length] + RARELY;
  const latestFirst = all.toSorted((a, b) => endOf(b) - endOf(a));
  const choices = all
    .map((_, index) => latestFirst.slice(0, index + 1))
    .slice(Math.max(0, all.filter(isLastOut).length - 1));
  // Where the user has priced a shortfall, the search has already weighed the other crews against it.
  return instance.problem.shortfallSecondsPerUnit === undefined ? choices : choices.slice(0, 1);
}
