import { completed } from "../construction/complete.js";
import { outlookOf } from "../forecast/outlook.js";
import type { Order } from "../instance.js";
import { settingOf, type Orders, type Setting } from "../setting.js";
import { appraise } from "../sketch/appraisal.js";
import { timelineOf } from "../timeline.js";
import { timetablesOf } from "../timetable.js";

/** A tour needs the stops that it reaches on at least this share of days. The rest are open to later crews. */
const NEEDED_FROM = 0.001;

/**
 * Plans the crews in turn, each alone, on the sites that the earlier tours do not need. Where they share a quota, each
 * takes on what the earlier ones can expect to leave of it.
 */
export function oneAfterAnother(setting: Setting, planAlone: (alone: Setting, crew: number) => Order): Orders {
  const { instance } = setting;
  const taken = new Set<number>();
  let left = instance.shifts[0].quota;
  const orders = instance.shifts.map((shift, crew) => {
    const quota = instance.sharedQuota ? left : shift.quota;
    const mayVisit = shift.mayVisit.map((may, site) => (taken.has(site) ? 0 : may));
    const alone = settingOf({ ...instance, shifts: [{ ...shift, quota, mayVisit }], sharedQuota: false });
    const { needed, shortfall } = whatItNeeds(alone, planAlone(alone, crew));
    for (const site of needed) taken.add(site);
    left = shortfall < NEEDED_FROM * shift.quota ? 0 : shortfall;
    return needed;
  });
  return completed(setting, orders);
}

function whatItNeeds(alone: Setting, order: Order): { needed: Order; shortfall: number } {
  const [quota] = alone.quotas;
  const [whole] = timetablesOf(alone, [order], appraise(alone, [order]).visitSeconds);
  const timeline = timelineOf(quota, [whole]);
  const { chanceShort, expectedShortfall } = outlookOf(alone, timeline);
  const likely = new Set(whole.order.filter((_, index) => chanceShort[index] >= NEEDED_FROM));
  return {
    needed: order.filter((site) => likely.has(site) || alone.sites[site].required),
    shortfall: alone.rule === "collect" ? expectedShortfall : Math.ceil(expectedShortfall - NEEDED_FROM),
  };
}
