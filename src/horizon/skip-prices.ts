import { costOfLeaving } from "./rota/best-visits.js";
import type { Rota } from "./rota/rota.js";

/** Today's stops are priced at this much of their share of their trip, at least. */
const WORTH_OF_A_SHARE = 1.2;

/**
 * What leaving each site today adds to the days after, with the time at the site. Each price takes the other sites to stay
 * where the rota has them. Sites that only pay together would then each look to the others, so today's also carry their trip.
 */
export function skipPrices(rota: Rota): number[] {
  const shares = new Map<number, number>();
  for (const { stops, legs } of rota.trips[0]) {
    const driving = legs.reduce((sum, seconds) => sum + seconds, 0);
    const detours = stops.map((_, at) => {
      const past = rota.legs.between(stops[at - 1] ?? rota.legs.base, stops[at + 1] ?? rota.legs.base);
      return legs[at] + legs[at + 1] - past;
    });
    const common = driving - detours.reduce((sum, seconds) => sum + seconds, 0) + rota.fleet.unloadSeconds;
    stops.forEach((site, at) => shares.set(site, detours[at] + Math.max(0, common) / stops.length));
  }
  const heldBack = Math.max(0, rota.days.ofStopToday(rota.stopsToday));
  return rota.needs.map(({ seconds }, site) => {
    const placings = rota.remove(site);
    const price = costOfLeaving(rota, site);
    rota.place(site, placings);
    const share = shares.get(site);
    return share === undefined ? price - heldBack : Math.max(price, seconds + WORTH_OF_A_SHARE * share);
  });
}
