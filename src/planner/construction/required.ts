import { isLess, rankedBy } from "../ranking.js";
import type { Orders, Setting } from "../setting.js";
import { timetablesOf, type Timetable } from "../timetable.js";

/**
 * Inserts each required site that the tours lack where it adds least, the soonest to close first. Other stops give way
 * to it, but no required one does. A site that fits nowhere stays out.
 */
export function withRequired(setting: Setting, start: Orders): Orders {
  const { sites } = setting;
  const timetables = timetablesOf(setting, start);
  const orders = timetables.map((timetable) => timetable.order);
  const routed = new Set(orders.flat());
  const closing = (site: number): number =>
    Math.max(...(sites[site].open?.map((open) => open.toSeconds) ?? [Infinity]));
  const requiredIn = (order: readonly number[]): number => order.filter((site) => sites[site].required).length;
  const endOf = ({ finish, length }: Timetable): number => finish[length];

  for (const site of rankedBy(setting.required, closing)) {
    if (routed.has(site)) continue;
    let best: { crew: number; order: number[]; added: number } | undefined;
    for (const [crew, timetable] of timetables.entries()) {
      const before = endOf(timetable.fill(orders[crew]));
      for (const position of positionsToTry(setting, crew, orders[crew], site)) {
        const { order } = timetable.fill(orders[crew].toSpliced(position, 0, site));
        const added = endOf(timetable) - before;
        if (requiredIn(order) <= requiredIn(orders[crew])) continue;
        if (!best || isLess(added, best.added)) best = { crew, order, added };
        if (!setting.timed) break;
      }
    }
    if (best) orders[best.crew] = best.order;
  }
  return orders;
}

const POSITIONS_TRIED = 12;

/** The places in an order at which `site` makes the least detour. */
function positionsToTry(setting: Setting, crew: number, order: readonly number[], site: number): number[] {
  const { legSeconds, shifts } = setting;
  const onward = (from: number, position: number): number =>
    position < order.length ? legSeconds(from, order[position]) : shifts[crew].homeSeconds[from];
  const ranked = rankedBy([...order.keys(), order.length], (position) => {
    const before = position > 0 ? order[position - 1] : shifts[crew].start;
    return legSeconds(before, site) + onward(site, position) - onward(before, position);
  });
  return [...new Set([...ranked.slice(0, POSITIONS_TRIED), 0, order.length])];
}
