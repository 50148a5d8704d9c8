import type { Orders, Setting } from "../setting.js";
import { timetablesOf } from "../timetable.js";

const MOST_ORDERS = 15_000;

/** Whether the problem is so small that every way of giving sites to crews, in every order, can be tried. */
export function fitsEveryOrder({ candidates, shifts }: Setting): boolean {
  let total = 1;
  for (let used = 1, ways = 1; used <= candidates.length && total <= MOST_ORDERS; used++) {
    ways *= ((candidates.length - used + 1) * (shifts.length + used - 1)) / used;
    total += ways;
  }
  return total <= MOST_ORDERS;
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
