import { meanOf } from "../../model/outcomes.js";
import { completed } from "../construction/complete.js";
import type { Instance } from "../instance.js";
import type { Budget } from "../search/budget.js";
import { solve } from "../search/solve.js";
import { settingOf, type Orders, type Setting } from "../setting.js";
import { faceValue } from "../sketch/appraisal.js";
import { timelineOf } from "../timeline.js";
import { timetablesOf } from "../timetable.js";

/**
 * What an ordinary route solver gives: the best tours with every site at its mean. A crew that is still short after
 * them goes on to the site with the most mean demand per second.
 */
export function meansOrders(setting: Setting, seed: number, budget: Budget): Orders {
  const averaged = settingOf(atMeans(setting));
  return completed(setting, upToQuota(averaged, solve(averaged, seed, budget)), { homeWeight: 0 });
}

/** Jobs too become a collect problem: each takes its mean time and yields one. */
export function atMeans(setting: Setting): Instance {
  const { instance, rule, outcomes, dayLevel, meanYield } = setting;
  const amountAt = (site: number): number =>
    rule === "collect" ? meanOf(outcomes[site]) * meanOf(dayLevel) : meanYield[site];
  return {
    ...instance,
    rule: "collect",
    stopSeconds: faceValue(setting).visitSeconds,
    outcomes: outcomes.map((_, site) => ({ values: [amountAt(site)], probabilities: [1] })),
    dayLevel: { values: [1], probabilities: [1] },
  };
}

function upToQuota(averaged: Setting, orders: Orders): Orders {
  const timetables = timetablesOf(averaged, orders);
  const needed = new Set(averaged.required);
  for (const quota of averaged.quotas) {
    let missing = quota.amount * (1 - 1e-9);
    for (const { site } of timelineOf(quota, timetables).visits) {
      if (missing > 0) needed.add(site);
      missing -= averaged.meanYield[site];
    }
  }
  return orders.map((order) => order.filter((site) => needed.has(site)));
}
