import { meanOf, outcomesOf } from "../../model/outcomes.js";
import type { Site } from "../../model/site.js";
import { faceValue } from "../appraisal.js";
import type { Budget } from "../budget.js";
import { completed } from "../construction/complete.js";
import { instanceFrom, type Instance, type Routes } from "../instance.js";
import { solve } from "../search/solve.js";
import { timelineOf } from "../timetable/timeline.js";
import { timetablesOf } from "../timetable/timetable.js";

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
  const { problem, sites, demands, jobs, dayLevel } = instance;
  const { visitSeconds, credit } = faceValue(instance);
  const amounts = demands.map((demand) => meanOf(demand) * meanOf(dayLevel));
  const siteAt = (site: Site, index: number): Site => ({
    ...site,
    demand: amounts[index],
    stopSeconds: visitSeconds[index],
    skipSeconds: credit[index],
    chanceUnavailable: 0,
    mustBeDone: false,
  });
  const byId = new Map(sites.map((site, index) => [site.id, siteAt(site, index)]));
  return instanceFrom({
    ...instance,
    problem: {
      ...problem,
      goal: { kind: "collect", quota: problem.goal.quota },
      sites: problem.sites.map((site) => byId.get(site.id) ?? site),
      dayLevel: undefined,
    },
    sites: [...byId.values()],
    rule: "collect",
    stopSeconds: visitSeconds,
    demands: amounts.map((amount) => outcomesOf(amount)),
    jobs: jobs.map(() => outcomesOf(0)),
    chanceAvailable: credit.map(() => 1),
    dayLevel: outcomesOf(1),
    skipSeconds: credit,
    freeSeconds: credit,
    gain: credit,
  });
}

function upToQuota(averaged: Instance, routes: Routes): Routes {
  const timetables = timetablesOf(averaged, routes);
  const needed = routes.map(() => 0);
  for (const quota of averaged.quotas) {
    let missing = quota.amount * (1 - 1e-9);
    for (const { site, crew, position } of timelineOf(quota, timetables).visits) {
      if (missing > 0) needed[crew] = position;
      missing -= averaged.meanYield[site];
    }
  }
  return timetables.map((timetable, crew) => timetable.routeEndingAt(needed[crew]));
}
