import { completed } from "../construction/complete.js";
import { goalOf } from "../goals/goal-of.js";
import { instanceAlone, type Instance, type Route, type Routes } from "../instance.js";
import { timelineOf } from "../timetable/timeline.js";
import { timetablesOf } from "../timetable/timetable.js";

/** A route needs the stops that it reaches on at least this share of days. The rest are open to later crews. */
const NEEDED_FROM = 0.001;

/**
 * Plans the crews in turn, each alone, on the sites that the earlier routes do not need. Where they share a quota, each
 * takes on what the one before leaves of it on the days when that falls short, and stays home if it never does.
 */
export function oneAfterAnother(instance: Instance, planAlone: (alone: Instance, crew: number) => Route): Routes {
  const routes: Route[] = instance.vehicles.map(() => []);
  let left = instance.vehicles[0].quota;
  instance.vehicles.forEach((vehicle, crew) => {
    const alone = instanceAlone(instance, routes, crew, instance.sharedQuota ? left : vehicle.quota);
    const goal = goalOf(alone);
    const route = planAlone(alone, crew);
    const timetables = timetablesOf(alone, [route], goal.keepsToTimetable ? undefined : goal.appraise([route]));
    const { chanceShort, expectedShortfall } = goal.profileOf(timelineOf(alone.quotas[0], timetables));
    const rarelyFrom = chanceShort.findIndex((chance) => chance < NEEDED_FROM);
    routes[crew] = goal.keepsToTimetable && rarelyFrom >= 0 ? timetables[0].routeEndingAt(rarelyFrom) : route;
    const chance = chanceShort[chanceShort.length - 1];
    left = chance < 2.5 * NEEDED_FROM ? 0 : expectedShortfall / chance;
    if (instance.hasJobs) left = Math.ceil(left * (1 - 1e-9));
  });
  return completed(instance, routes);
}
