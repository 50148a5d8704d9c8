import type { StopRules, TourRules } from "../../rules/route.js";
import { settleThresholds } from "../deferred/settle-thresholds.js";
import { JobRule } from "../forecast/job-rule.js";
import type { Orders, Setting } from "../setting.js";
import { bestRate } from "../sketch/appraisal.js";
import { timelineOf } from "../timeline.js";
import { timetablesOf } from "../timetable.js";

/** The tours with no numbers: a crew does every job that it finds, or settles as soon as it has seen enough. */
export function undiscerningTours({ rule, shifts, sites }: Setting, orders: Orders): TourRules[] {
  const numbers = (quota: number): Partial<StopRules> =>
    rule === "onTheSpot"
      ? { acceptUpToSeconds: new Array<null>(quota).fill(null) }
      : rule === "deferred"
        ? { settleUpToSeconds: null }
        : {};
  return shifts.map(({ crewId, quota }, crew) => ({
    crewId,
    stops: orders[crew].map((site) => ({ siteId: sites[site].id, phase: 0, ...numbers(quota) })),
  }));
}

/**
 * The tours with the numbers of the best rule for them. Under a clock, time spent on a long job can cost later ones, so
 * a job is worth at most `patience` times the best seconds per job that the tours allow.
 */
export function ruledTours(
  setting: Setting,
  orders: Orders,
  patience = setting.hasKnownJobs ? Infinity : 1.5,
): TourRules[] {
  const tours = undiscerningTours(setting, orders);
  if (setting.rule === "collect") return tours;
  if (setting.rule === "deferred") return withSettleThresholds(setting, orders, tours);
  const rule = new JobRule(setting);
  const timetables = timetablesOf(setting, orders);
  const price = Math.min(
    setting.shortfallPrice,
    setting.timed && patience < Infinity ? patience * bestRate(setting, orders) : Infinity,
  );
  const longestJob = setting.outcomes.reduce((longest, { values }) => Math.max(longest, values.at(-1) ?? 0), 0);
  // A threshold that owes this much to the price of a shortfall, and that no known job comes near, means "anything".
  const anything = Math.max(100 * longestJob, setting.shortfallPrice / 1000);
  for (const quota of setting.quotas) {
    const timeline = timelineOf(quota, timetables);
    const thresholds = rule.thresholds(timeline, price);
    timeline.visits.forEach(({ crew, position }, index) => {
      const numbers = Array.from(thresholds[index], (seconds) => (seconds > anything ? null : seconds));
      tours[crew].stops[position - 1].acceptUpToSeconds = numbers;
    });
  }
  return tours;
}

/** Thresholds do not see that a job can fill a wait. Where the jobs are known, taking them as they come may be better. */
export function rulesForKnownJobs(setting: Setting, orders: Orders): TourRules[][] {
  return [ruledTours(setting, orders), undiscerningTours(setting, orders)];
}

/** Crews that share a quota pool their offers, and each weighs going on as if it had an equal part of the jobs to do. */
function withSettleThresholds(setting: Setting, orders: Orders, tours: TourRules[]): TourRules[] {
  const sharing = setting.sharedQuota ? orders.filter((order) => order.length > 0).length : 1;
  return tours.map((tour, crew) => {
    const shift = setting.shifts[crew];
    const thresholds = settleThresholds(setting, { ...shift, quota: Math.ceil(shift.quota / sharing) }, orders[crew]);
    const stops = tour.stops.map(({ siteId, phase }, index): StopRules => {
      const settleUpToSeconds = thresholds[index];
      return { siteId, phase, ...(settleUpToSeconds !== undefined && { settleUpToSeconds }) };
    });
    return { ...tour, stops };
  });
}
