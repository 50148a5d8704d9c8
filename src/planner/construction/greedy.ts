import { isLess } from "../ranking.js";
import type { Routes, Quota, Instance } from "../instance.js";
import type { Appraisal } from "../appraisal.js";
import { timetablesOf, type Timetable } from "../timetable/timetable.js";

export interface GreedyOptions {
  /** The summed worth at which a quota has enough stops. */
  enough: (quota: Quota) => number;
  /** How much of a change in the way home counts against a site. Default a half, since the day may end there. */
  homeWeight?: number;
  /** The crews that may be given stops. Default all. */
  crews?: readonly number[];
  /** Sites to try first from a place. All are tried only if none of these will do. */
  shortlist?: (place: number) => Iterable<number>;
}

/** Appends to the tours, always to the crew that is furthest behind, the site with the most worth per second. */
export function extendGreedily(
  instance: Instance,
  appraisal: Appraisal,
  start: Routes,
  options: GreedyOptions,
): Routes {
  const { worth, credit, visitSeconds } = appraisal;
  const { legSeconds } = instance;
  const { homeWeight = 0.5, shortlist } = options;
  const timetables = timetablesOf(instance, start, appraisal);
  const free = new Set(instance.candidates.filter((site) => worth[site] > 0));
  const dearest = instance.problem.shortfallSecondsPerUnit ?? Infinity;

  const bestNext = (timetable: Timetable, sites: Iterable<number>): number => {
    const { homeSeconds } = timetable.vehicle;
    const homeFrom = (place: number): number => Math.min(homeSeconds[place], instance.forbiddenSeconds);
    const [here, now] = [timetable.places[timetable.length], timetable.ready[timetable.length]];
    const homeNow = homeFrom(here);
    let [best, bestRate] = [-1, dearest];
    for (const site of sites) {
      const beside = homeWeight * (homeFrom(site) - homeNow) - credit[site];
      // Most sites lose on the drive and the visit alone, which is quicker to see than what the timetable says.
      if (legSeconds(here, site) + visitSeconds[site] + beside >= bestRate * worth[site]) continue;
      const rate = (timetable.readyIfNext(site) - now + beside) / worth[site];
      if (isLess(rate, bestRate)) [best, bestRate] = [site, rate];
    }
    return best;
  };
  const isStranded = ({ vehicle, places, length }: Timetable): boolean =>
    vehicle.homeSeconds[places[length]] === Infinity;

  const pools = instance.quotas.map((quota) => {
    const sites = quota.crews.flatMap((crew) => timetables[crew].route);
    for (const site of sites) free.delete(site);
    const crews = quota.crews.filter((crew) => options.crews?.includes(crew) ?? true).map((crew) => timetables[crew]);
    return { crews, worth: sites.reduce((sum, site) => sum + worth[site], 0), enough: options.enough(quota) };
  });

  for (;;) {
    const open = pools.filter(
      (pool) => pool.crews.length > 0 && (isLess(pool.worth, pool.enough) || pool.crews.some(isStranded)),
    );
    if (open.length === 0) return timetables.map((timetable) => timetable.route);
    const pool = leastBy(open, (each) => each.worth / each.enough);
    const timetable = pool.crews.find(isStranded) ?? leastBy(pool.crews, ({ ready, length }) => ready[length]);
    const near = [...(shortlist?.(timetable.places[timetable.length]) ?? [])].filter((site) => free.has(site));
    let site = bestNext(timetable, near);
    if (site < 0) site = bestNext(timetable, free);
    if (site < 0) {
      pool.crews.splice(pool.crews.indexOf(timetable), 1);
      continue;
    }
    timetable.add(site);
    free.delete(site);
    pool.worth += worth[site];
  }
}

function leastBy<Item>(items: readonly Item[], costOf: (item: Item) => number): Item {
  return items.reduce((least, item) => (isLess(costOf(item), costOf(least)) ? item : least));
}
