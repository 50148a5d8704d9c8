import { meanOf, outcomesOf } from "../../model/outcomes.js";
import { faceValue } from "../appraisal.js";
import type { Budget } from "../budget.js";
import { completed } from "../construction/complete.js";
import { instanceFrom, type Instance, type Routes } from "../instance.js";
import { solve } from "../search/solve.js";
import { timelineOf } from "../timeline.js";
import { timetablesOf } from "../timetable.js";

/**
 * What an ordinary route solver gives: the best tours with every site at its mean. A crew that is still short after
 * them goes on to the site with the most mean demand per second.
 */
export function meansRoutes(instance: Instance, seed: number, budget: Budget): Routes {
  const averaged = atMeans(instance);
  return completed(instance, upToQuota(averaged, solve(averaged, seed, budget)), { homeWeight: 0 });
}

/** Jobs too become a collect problem: each takes its mean time and yields one. */
export function atMeans(instance: Instance): Instance {
  const { demands, jobs, dayLevel } = instance;
  return instanceFrom({
    ...instance,
    rule: "collect",
    stopSeconds: faceValue(instance).visitSeconds,
    demands: demands.map((demand) => outcomesOf(meanOf(demand) * meanOf(dayLevel))),
    jobs: jobs.map(() => outcomesOf(0)),
    dayLevel: outcomesOf(1),
  });
}

function upToQuota(averaged: Instance, routes: Routes): Routes {
  const timetables = timetablesOf(averaged, routes);
  const needed = new Set(averaged.required);
  for (const quota of averaged.quotas) {
    let missing = quota.amount * (1 - 1e-9);
    for (const { site } of timelineOf(quota, timetables).visits) {
      if (missing > 0) needed.add(site);
      missing -= averaged.meanYield[site];
    }
  }
  return routes.map((route) => route.filter((site) => needed.has(site)));
}
