import type { Routes, Instance } from "../instance.js";
import { timetablesOf } from "../timetable/timetable.js";

const FINALISTS = 8;

/** In how many ways some of the sites can be given to the crews and put in order, if no constraint binds. */
export function countOfOrders({ candidates, vehicles }: Instance): number {
  let total = 1;
  for (let used = 1, ways = 1; used <= candidates.length; used++) {
    ways *= ((candidates.length - used + 1) * (vehicles.length + used - 1)) / used;
    total += ways;
  }
  return total;
}

/** All tours that break no constraint. */
export function* everyOrder(instance: Instance): Generator<Routes> {
  const timetables = timetablesOf(instance, []);
  const free = new Set(instance.candidates);

  function* extend(crew: number): Generator<Routes> {
    if (crew + 1 < timetables.length) yield* extend(crew + 1);
    else yield timetables.map((timetable) => timetable.route);
    for (const site of instance.candidates) {
      const { length } = timetables[crew];
      if (!free.has(site) || !timetables[crew].add(site)) continue;
      free.delete(site);
      yield* extend(crew);
      free.add(site);
      timetables[crew].length = length;
    }
  }
  yield* extend(0);
}

/** The cheapest routes of all. With `finalCostOf`, that decides among the cheapest few. */
export function bestOfAll(instance: Instance, costOf: (routes: Routes) => number, finalCostOf?: typeof costOf): Routes {
  const all = [...everyOrder(instance)].map((routes) => ({ routes, cost: costOf(routes) }));
  if (finalCostOf === undefined) return cheapestOf(all);
  const finalists = all.sort((a, b) => a.cost - b.cost).slice(0, FINALISTS);
  return cheapestOf(finalists.map(({ routes }) => ({ routes, cost: finalCostOf(routes) })));
}

/** The price of a shortfall can dwarf the time, so a tie is far closer here than it is elsewhere. */
function cheapestOf(priced: readonly { routes: Routes; cost: number }[]): Routes {
  return priced.reduce((best, each) => (each.cost + 1e-14 * Math.abs(each.cost) < best.cost ? each : best)).routes;
}
