import type { Orders, Setting } from "../setting.js";
import { timetablesOf } from "../timetable.js";

/** In how many ways some of the sites can be given to the crews and put in order, if no constraint binds. */
export function countOfOrders({ candidates, shifts }: Setting): number {
  let total = 1;
  for (let used = 1, ways = 1; used <= candidates.length; used++) {
    ways *= ((candidates.length - used + 1) * (shifts.length + used - 1)) / used;
    total += ways;
  }
  return total;
}

/** All tours that break no constraint. */
export function* everyOrder(setting: Setting): Generator<Orders> {
  const timetables = timetablesOf(setting, []);
  const free = new Set(setting.candidates);

  function* extend(crew: number): Generator<Orders> {
    if (crew + 1 < timetables.length) yield* extend(crew + 1);
    else yield timetables.map((timetable) => timetable.order);
    for (const site of setting.candidates) {
      if (!free.has(site) || !timetables[crew].add(site)) continue;
      free.delete(site);
      yield* extend(crew);
      free.add(site);
      timetables[crew].length--;
    }
  }
  yield* extend(0);
}
