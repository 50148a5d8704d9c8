import { BEFORE, gapIndex } from "../needs/need.js";
import type { Placing, Rota, Trip } from "./rota.js";

/** On each day a site may join one of this many trips, those that it adds the least time to, or begin its own. */
const TRIPS_TRIED = 3;

/** The best place for a site in one trip. */
interface Opening {
  trip: Trip;
  position: number;
  cost: number;
}

/** The cheapest way for a site that is not in the rota to go on from a day, all else staying as it is. */
interface Onward {
  cost: number;
  /** Left out: it has no further visit. */
  visit?: Placing;
}

/** The cheapest visits for a site that is not in the rota. On `freeDay`, a trip of its own is taken to cost no driving. */
export function bestVisits(rota: Rota, site: number, freeDay = -1): Placing[] {
  const openings = openingsFor(rota, site);
  const alone = openings[freeDay]?.at(-1);
  if (alone) alone.cost = rota.needs[site].seconds;
  const onward = waysOnward(rota, site, openings);
  const placings: Placing[] = [];
  let { visit } = bestNext(rota, site, BEFORE, 0, openings, onward);
  for (; visit; visit = onward[visit.trip.day].visit) placings.push(visit);
  return placings;
}

/** How much more the days after today cost if a site that is not in the rota is left today than if it is visited. */
export function costOfLeaving(rota: Rota, site: number): number {
  const openings = openingsFor(rota, site);
  const onward = waysOnward(rota, site, openings);
  const left = bestNext(rota, site, BEFORE, 1, openings, onward).cost;
  return left - rota.needs[site].cost[gapIndex(openings.length, BEFORE, 0)] - onward[0].cost;
}

/** By backward induction, for a visit on each day. */
function waysOnward(rota: Rota, site: number, openings: Opening[][]): Onward[] {
  const onward = new Array<Onward>(openings.length);
  for (let day = openings.length - 1; day >= 0; day--) {
    onward[day] = bestNext(rota, site, day, day + 1, openings, onward);
  }
  return onward;
}

/** After a visit on `from`, with the next on `first` or later, or none. */
function bestNext(
  rota: Rota,
  site: number,
  from: number,
  first: number,
  openings: Opening[][],
  onward: Onward[],
): Onward {
  const [need, days] = [rota.needs[site], openings.length];
  let least = need.cost[gapIndex(days, from, days)];
  let best: Opening | undefined;
  let load = 0;
  for (let day = days - 1; day >= first; day--) {
    const gap = gapIndex(days, from, day);
    const rest = need.cost[gap] + onward[day].cost;
    for (const opening of openings[day]) {
      if (rest + opening.cost >= least) continue;
      const cost = rest + opening.cost + rota.costOfLoad(opening.trip, need.load[gap]);
      if (cost >= least) continue;
      least = cost;
      best = opening;
      load = need.load[gap];
    }
  }
  return { cost: least, visit: best && { trip: best.trip, position: best.position, load } };
}

function openingsFor(rota: Rota, site: number): Opening[][] {
  const row = rota.legs.from(site);
  const { seconds, isOpen } = rota.needs[site];
  return rota.trips.map((trips, day) => {
    if (!isOpen[day]) return [];
    const openings: Opening[] = [];
    for (const trip of trips) if (trip.stops.length > 0) openings.push(openingIn(rota, trip, row, seconds));
    if (openings.length > TRIPS_TRIED) openings.sort((one, other) => one.cost - other.cost).length = TRIPS_TRIED;
    openings.push(openingIn(rota, rota.emptyTripOn(day), row, seconds));
    const ofSkills = rota.pools.costOf(site, day);
    for (const opening of openings) opening.cost += ofSkills;
    return openings;
  });
}

function openingIn(rota: Rota, trip: Trip, row: Float32Array, atSite: number): Opening {
  const { stops, legs } = trip;
  const home = row[rota.legs.base];
  let least = Infinity;
  let position = 0;
  for (let at = 0, there = home; at <= stops.length; at++) {
    const on = at < stops.length ? row[stops[at]] : home;
    if (there + on - legs[at] < least) {
      least = there + on - legs[at];
      position = at;
    }
    there = on;
  }
  return { trip, position, cost: rota.costOfTime(trip, least, atSite) };
}
