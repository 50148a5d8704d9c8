import { isWithinShift } from "../../driving/crew-day.js";
import { faceValue, jobsApart, type Appraisal } from "../appraisal.js";
import { goalOf } from "../goals/goal-of.js";
import type { Instance, Quota, Routes } from "../instance.js";
import { timelineOf, type Visit } from "../timetable/timeline.js";
import { timetablesOf } from "../timetable/timetable.js";
import { fleetSizesOf } from "./fleet-sizes.js";
import { extendGreedily, type GreedyOptions } from "./greedy.js";
import { withRequired } from "./insertion.js";

/** A tour goes on until the chance of still being short is at most this. */
export const NEGLIGIBLE_CHANCE = 1e-6;
/** A chance of being short up to this is no reason to keep a crew out that would else be home. */
const TOLERABLE_CHANCE = 1e-3;

/** Makes tours fit to hand out: with the required sites, long enough, with a reserve, and with no dead end. */
export function completed(instance: Instance, start: Routes, options: Partial<GreedyOptions> = {}): Routes {
  let routes = withRequired(instance, start);
  // A stop that is a dead end before a required one may still be listed after it.
  if (instance.required.length > 0) routes = withoutDeadEnds(instance, routes);
  for (const [choice, crews] of fleetSizesOf(instance, routes).entries()) {
    if (choice > 0 && stillShort(instance, routes, TOLERABLE_CHANCE).length === 0) break;
    routes = lengthened(instance, routes, { ...options, crews });
  }
  if (!instance.hasPrices) return withoutDeadEnds(instance, routes);
  // With no quota to go on for, a stop that does not pay would never be made.
  const paying = timetablesOf(instance, routes).map((each) =>
    each.vehicle.quota > 0 ? each.route : each.routeEndingAt(0),
  );
  return withoutDeadEnds(instance, paying);
}

function lengthened(instance: Instance, start: Routes, options: Partial<GreedyOptions>): Routes {
  const goal = goalOf(instance);
  // On a day of short jobs or light loads a crew gets further, so a stop is listed if the quickest day can make it.
  const appraisal = (routes: Routes): Appraisal => ({
    ...faceValue(instance),
    ...(!goal.keepsToTimetable && { ...jobsApart(instance), variance: undefined }),
    worth: goal.appraise(routes).worth.map((worth, site) => Math.max(worth, instance.meanYield[site] / 100)),
  });
  const enough = new Map(instance.quotas.map((quota) => [quota, goal.ampleWorth(quota.amount)]));
  const extended = (routes: Routes): Routes =>
    extendGreedily(instance, appraisal(routes), routes, { enough: (quota) => enough.get(quota) ?? 0, ...options });

  for (let routes = extended(start); ;) {
    // A margin, for the forecast's own rounding where it merges totals.
    const short = stillShort(instance, routes, NEGLIGIBLE_CHANCE / 2);
    if (short.length === 0) return routes;
    const { worth } = appraisal(routes);
    for (const quota of short) {
      const listed = quota.crews.flatMap((crew) => routes[crew]).reduce((sum, site) => sum + worth[site], 0);
      enough.set(quota, 1.3 * listed || quota.amount);
    }
    const longer = extended(routes);
    if (longer.flat().length <= routes.flat().length) return longer;
    routes = longer;
  }
}

function stillShort(instance: Instance, routes: Routes, tolerated: number): Quota[] {
  const timetables = timetablesOf(instance, routes);
  return instance.quotas.filter(
    (quota) => (goalOf(instance).profileOf(timelineOf(quota, timetables)).chanceShort.at(-1) ?? 0) > tolerated,
  );
}

/**
 * A site from which the crew cannot get home in time, straight by way of its required stops, may be passed through. But
 * the day must not be able to end there.
 */
function withoutDeadEnds(instance: Instance, routes: Routes): Routes {
  const timetables = timetablesOf(instance, routes);
  const hasNoWayHome = ({ crew, position }: Visit): boolean => {
    const { finish, vehicle } = timetables[crew];
    return finish[position] >= instance.forbiddenSeconds || !isWithinShift(vehicle, finish[position]);
  };
  for (const quota of instance.quotas) {
    const timeline = timelineOf(quota, timetables);
    if (!timeline.visits.some(hasNoWayHome)) continue;
    const { chanceShort } = goalOf(instance).profileOf(timeline);
    const deadEnd = timeline.visits.findLast(
      (visit, index) =>
        hasNoWayHome(visit) && (visit.position === timetables[visit.crew].length || chanceShort[index + 1] < 1 - 1e-12),
    );
    if (!deadEnd) continue;
    const without = routes.map((route) => route.filter((site) => site !== deadEnd.site));
    return withoutDeadEnds(
      instance,
      timetablesOf(instance, without).map((timetable) => timetable.route),
    );
  }
  return routes;
}
