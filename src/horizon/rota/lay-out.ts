import { seededRandom, type Random } from "../../model/random.js";
import { bestVisits } from "./best-visits.js";
import type { Rota } from "./rota.js";

/** The most sites that are taken out at once. */
const LARGEST_RUIN = 8;
/** How often a ruin is a stretch of one trip, and not a neighbourhood. */
const SHARE_OF_TRIPS = 0.5;
/** How often the first site to go back may begin a trip for nothing on a day drawn by lot, which lets a whole trip move to another. */
const SHARE_OF_NEW_TRIPS = 0.25;
/** The annealing's first and last temperatures, in what a visit costs on average. */
const TEMPERATURE = { first: 2.5, last: 0.05 };

/** Places every site, and then improves the rota by ruin and recreate, until it has placed sites `placings` times. */
export function layOut(rota: Rota, placings: number, seed = 1): void {
  const { needs, legs } = rota;
  const random = seededRandom(seed);
  // Far sites first, so that near ones find trips to join.
  const farthestFirst = [...needs.keys()].sort((a, b) => legs.between(b, legs.base) - legs.between(a, legs.base));
  for (const site of farthestFirst) rota.place(site, bestVisits(rota, site));
  const trips = rota.trips.flat();
  const visits = trips.reduce((sum, { stops }) => sum + stops.length, 0);
  const driving = trips.flatMap((trip) => trip.legs).reduce((sum, seconds) => sum + seconds, 0);
  const scale = (2 * driving) / Math.max(1, visits);

  for (let placed = 0; placed < placings;) {
    const temperature = scale * TEMPERATURE.first * (TEMPERATURE.last / TEMPERATURE.first) ** (placed / placings);
    const tolerated = rota.cost - temperature * Math.log(1 - random());
    const sites = shuffled(ruined(rota, random), random);
    const removed = sites.map((site) => rota.remove(site));
    const freeDay = random() < SHARE_OF_NEW_TRIPS ? Math.floor(random() * rota.trips.length) : undefined;
    sites.forEach((site, index) => rota.place(site, bestVisits(rota, site, index === 0 ? freeDay : undefined)));
    placed += sites.length;
    if (rota.cost <= tolerated) continue;
    for (let index = sites.length - 1; index >= 0; index--) rota.remove(sites[index]);
    for (let index = sites.length - 1; index >= 0; index--) rota.place(sites[index], removed[index]);
  }
}

function ruined({ needs, legs, placings }: Rota, random: Random): number[] {
  const site = Math.floor(random() * needs.length);
  const count = 1 + Math.floor(random() * LARGEST_RUIN);
  const stops = placings[site].at(Math.floor(random() * placings[site].length))?.trip.stops;
  if (!stops || random() >= SHARE_OF_TRIPS) return [site, ...legs.nearest(site).slice(0, count - 1)];
  const first = Math.max(0, Math.min(stops.indexOf(site) - (count >> 1), stops.length - count));
  return stops.slice(first, first + count);
}

function shuffled(items: number[], random: Random): number[] {
  for (let last = items.length - 1; last > 0; last--) {
    const other = Math.floor(random() * (last + 1));
    [items[last], items[other]] = [items[other], items[last]];
  }
  return items;
}
