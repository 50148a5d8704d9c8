import { completed } from "../construction/complete.js";
import { outlookOf } from "../forecast/outlook.js";
import { simulatedForecast } from "../forecast/simulated.js";
import { ruledTours } from "../report/ruled-tours.js";
import type { Order } from "../instance.js";
import { settingAlone, type Orders, type Setting } from "../setting.js";
import { timelineOf } from "../timeline.js";
import { timetablesOf } from "../timetable.js";

/** A tour needs the stops that it reaches on at least this share of days. The rest are open to later crews. */
const NEEDED_FROM = 0.001;

const TRIAL = { days: 500, seed: -1 };

/**
 * Plans the crews in turn, each alone, on the sites that the earlier tours do not need. Where they share a quota, each
 * takes on what the earlier ones leave of it on the days when they fall short, and stays home if they never do.
 */
export function oneAfterAnother(setting: Setting, planAlone: (alone: Setting, crew: number) => Order): Orders {
  const { instance } = setting;
  const orders: Order[] = instance.shifts.map(() => []);
  instance.shifts.forEach((shift, crew) => {
    const quota = instance.sharedQuota && crew > 0 ? leftOverBy(setting, orders) : shift.quota;
    const alone = settingAlone(setting, orders, crew, quota);
    orders[crew] = neededOf(alone, planAlone(alone, crew));
  });
  return completed(setting, orders);
}

function neededOf(alone: Setting, order: Order): Order {
  if (alone.timed && alone.rule !== "collect") return order;
  const { chanceShort } = outlookOf(alone, timelineOf(alone.quotas[0], timetablesOf(alone, [order])));
  return order.filter((site, index) => chanceShort[index] >= NEEDED_FROM || alone.sites[site].required);
}

function leftOverBy(setting: Setting, orders: Orders): number {
  const { forecast } = simulatedForecast(setting.problem, ruledTours(setting, orders), TRIAL);
  if (forecast.chanceOfQuota > 1 - 2.5 * NEEDED_FROM) return 0;
  const whenShort = forecast.expectedShortfall / (1 - forecast.chanceOfQuota);
  return setting.rule === "collect" ? whenShort : Math.ceil(whenShort - 1e-9);
}
