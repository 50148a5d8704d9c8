import { isInTime } from "../../model/clock.js";
import { meanOf } from "../../model/outcomes.js";
import { outlookOf } from "../forecast/outlook.js";
import type { Orders, Quota, Setting } from "../setting.js";
import { appraise, faceValue, type Appraisal } from "../sketch/appraisal.js";
import { timelineOf, type Visit } from "../timeline.js";
import { timetablesOf } from "../timetable.js";
import { extendGreedily, type GreedyOptions } from "./greedy.js";
import { withRequired } from "./required.js";
import { turnoutsOf } from "./turnout.js";

/** A tour goes on until the chance of still being short is at most this. */
export const NEGLIGIBLE_CHANCE = 1e-6;
/** A chance of being short up to this is no reason to keep a crew out that would else be home. */
const TOLERABLE_CHANCE = 1e-3;
/** Real days fall outside any model, so a collect tour lists stops for this many quotas. */
const RESERVE_QUOTAS = 3;

/** The summed worth that tours should offer: the reserve, or for jobs, enough that the rule is never cornered. */
export function ampleWorth({ rule, dayLevel }: Setting, { amount }: Quota): number {
  if (amount === 0) return 0;
  if (rule === "collect") return (RESERVE_QUOTAS * amount) / (meanOf(dayLevel) || 1);
  return amount + 4 * Math.sqrt(amount) + 2;
}

/** Makes tours fit to hand out: with the required sites, long enough, with a reserve, and with no dead end. */
export function completed(setting: Setting, start: Orders, options: Partial<GreedyOptions> = {}): Orders {
  let orders = withRequired(setting, start);
  // A stop that is a dead end before a required one may still be listed after it.
  if (setting.required.length > 0) orders = withoutDeadEnds(setting, orders);
  for (const [choice, crews] of turnoutsOf(setting, orders).entries()) {
    if (choice > 0 && stillShort(setting, orders, TOLERABLE_CHANCE).length === 0) break;
    orders = lengthened(setting, orders, { ...options, crews });
  }
  return withoutDeadEnds(setting, orders);
}

function lengthened(setting: Setting, start: Orders, options: Partial<GreedyOptions>): Orders {
  // On a day of short or declined jobs a crew gets further, so a stop is listed if the quickest day can make it.
  const appraisal = (orders: Orders): Appraisal => ({
    worth:
      setting.rule === "collect"
        ? setting.meanYield
        : appraise(setting, orders).worth.map((worth, site) => Math.max(worth, setting.meanYield[site] / 100)),
    visitSeconds: setting.timed ? setting.stopSeconds : faceValue(setting).visitSeconds,
  });
  const enough = new Map(setting.quotas.map((quota) => [quota, ampleWorth(setting, quota)]));
  const extended = (orders: Orders): Orders =>
    extendGreedily(setting, appraisal(orders), orders, { enough: (quota) => enough.get(quota) ?? 0, ...options });

  for (let orders = extended(start); ;) {
    // A margin, for the forecast's own rounding where it merges totals.
    const short = stillShort(setting, orders, NEGLIGIBLE_CHANCE / 2);
    if (short.length === 0) return orders;
    const { worth } = appraisal(orders);
    for (const quota of short) {
      const listed = quota.crews.flatMap((crew) => orders[crew]).reduce((sum, site) => sum + worth[site], 0);
      enough.set(quota, 1.3 * listed || quota.amount);
    }
    const longer = extended(orders);
    if (longer.flat().length <= orders.flat().length) return longer;
    orders = longer;
  }
}

function stillShort(setting: Setting, orders: Orders, tolerated: number): Quota[] {
  const timetables = timetablesOf(setting, orders);
  return setting.quotas.filter(
    (quota) => (outlookOf(setting, timelineOf(quota, timetables)).chanceShort.at(-1) ?? 0) > tolerated,
  );
}

/**
 * A site from which the crew cannot get home in time, straight by way of its required stops, may be passed through. But
 * the day must not be able to end there.
 */
function withoutDeadEnds(setting: Setting, orders: Orders): Orders {
  const timetables = timetablesOf(setting, orders);
  const hasNoWayHome = ({ crew, position }: Visit): boolean => {
    const { finish, shift } = timetables[crew];
    return finish[position] >= setting.forbiddenSeconds || !isInTime(finish[position], shift.seconds);
  };
  for (const quota of setting.quotas) {
    const timeline = timelineOf(quota, timetables);
    if (!timeline.visits.some(hasNoWayHome)) continue;
    const { chanceShort } = outlookOf(setting, timeline);
    const deadEnd = timeline.visits.findLast(
      (visit, index) =>
        hasNoWayHome(visit) && (visit.position === timetables[visit.crew].length || chanceShort[index + 1] < 1 - 1e-12),
    );
    if (!deadEnd) continue;
    const without = orders.map((order) => order.filter((site) => site !== deadEnd.site));
    return withoutDeadEnds(
      setting,
      timetablesOf(setting, without).map((timetable) => timetable.order),
    );
  }
  return orders;
}
