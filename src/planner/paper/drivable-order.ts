// The paper appends tour to tour (section 3.1), which its metric always allows. A road matrix may lack a leg.
import type { LegSeconds } from "../../model/leg-seconds.js";

export interface PhasedSite {
  site: number;
  phase: number;
}

/**
 * `stops` as they are, if every leg can be driven. A stop that cannot follow the one before it goes to the latest
 * place where it fits, or waits until there is one, and joins the phase there. One that never fits is left out.
 */
export function drivableOrder(stops: readonly PhasedSite[], start: number, legSeconds: LegSeconds): PhasedSite[] {
  const order: PhasedSite[] = [];
  const fitsAt = (position: number, site: number): boolean =>
    legSeconds(order[position - 1]?.site ?? start, site) < Infinity &&
    (position === order.length || legSeconds(site, order[position].site) < Infinity);

  const place = ({ site, phase }: PhasedSite): boolean => {
    let position = order.length;
    while (position >= 0 && !fitsAt(position, site)) position--;
    if (position < 0) return false;
    const joined = order[position]?.phase ?? Math.max(phase, order[position - 1]?.phase ?? 0);
    order.splice(position, 0, { site, phase: joined });
    return true;
  };

  for (let waiting = stops, before = Infinity; waiting.length < before;) {
    before = waiting.length;
    waiting = waiting.filter((stop) => !place(stop));
  }
  return order;
}
