import { jobsApart, type Visits } from "../appraisal.js";
import type { Instance, Route, Routes } from "../instance.js";
import { surchargeOf } from "../penalties.js";
import { isLess, rankedBy } from "../ranking.js";
import { Shortlist } from "../shortlist.js";
import { pinnedTo } from "../timetable/pins.js";
import { Timetable, timetablesOf } from "../timetable/timetable.js";

const POSITIONS_TRIED = 12;

/** A place for a site: after the first `kept` stops of a crew's route. */
interface Insertion {
  crew: number;
  kept: number;
  /** What it adds to the day, if nobody waits. */
  detour: number;
}

/**
 * Inserts each required site that the routes lack where it adds least: the soonest to close first, and else in the order
 * of `required`. Other stops give way to it, but no required one does. A site that fits nowhere stays out.
 */
export function withRequired(
  instance: Instance,
  start: Routes,
  visits = jobsApart(instance),
  required = instance.required,
): Routes {
  const closing = (site: number): number =>
    Math.max(...(instance.open[site]?.map((open) => open.toSeconds) ?? [Infinity]));
  const pinned = instance.vehicles.map((vehicle, crew) => {
    const [pins, route] = [pinnedTo(instance, vehicle).route, start[crew] ?? []];
    const kept = new Set(pins.length > 0 ? new Timetable(instance, vehicle, visits).fill(route).route : []);
    return pins.every((site) => kept.has(site)) ? route : [...pins, ...route.filter((site) => !pins.includes(site))];
  });
  // On one-way roads a site may fit only once another is in.
  const rounds = instance.problem.travel.kind === "matrix" ? Infinity : 1;
  return inserted(instance, pinned, visits, rankedBy(required, closing), () => Infinity, rounds);
}

/**
 * Inserts each site whose price pays for its detour, the dearest first. A far district may pay where none of its sites
 * does alone, so each price is taken `optimism` times.
 */
export function withPaying(instance: Instance, start: Routes, visits: Visits, optimism = 1): Routes {
  const { candidates, gain, hasPrices } = instance;
  if (!hasPrices) return start;
  const priced = rankedBy(
    candidates.filter((site) => gain[site] > 0),
    (site) => -gain[site],
  );
  return inserted(instance, start, visits, priced, (site) => (optimism - 1) * gain[site] + visits.credit[site], 2);
}

/** Cheapest insertion, site by site, wherever that adds less than the site's `worth`. */
function inserted(
  instance: Instance,
  start: Routes,
  visits: Visits,
  sites: Route,
  worth: (site: number) => number,
  rounds: number,
): Routes {
  const [present, trials] = [timetablesOf(instance, start, visits), timetablesOf(instance, [], visits)];
  const routed = new Set(present.flatMap(({ route }) => route));

  /** Fills the crew's trial, and returns what that adds. Infinity if it costs a stop that does not give way. */
  const tryOut = (site: number, { crew, kept }: Insertion): number => {
    const [now, trial] = [present[crew], trials[crew]];
    trial.copyHead(now, kept);
    if (!trial.add(site)) return Infinity;
    for (let position = kept + 1; position <= now.length; position++) {
      const place = now.places[position];
      // The timetable puts the unloadings where they are now needed.
      if (place >= instance.sites.length || trial.add(place)) continue;
      if (instance.isRequired[place] || !instance.isRequired[site]) return Infinity;
    }
    return costOf(trial) - costOf(now);
  };
  const insert = (site: number): boolean => {
    let [best, least]: [Insertion | undefined, number] = [undefined, worth(site)];
    for (const insertion of insertionsOf(site, present, least)) {
      if (!isLess(insertion.detour, least)) break;
      const added = tryOut(site, insertion);
      if (isLess(added, least)) [best, least] = [insertion, added];
    }
    if (best === undefined) return false;
    tryOut(site, best);
    [present[best.crew], trials[best.crew]] = [trials[best.crew], present[best.crew]];
    return true;
  };

  let missing = sites.filter((site) => !routed.has(site));
  for (let round = 0, before = Infinity; round < rounds && missing.length < before; round++) {
    before = missing.length;
    missing = missing.filter((site) => !insert(site));
  }
  return present.map(({ route }) => route);
}

function costOf({ instance, vehicle, places, ready, length }: Timetable): number {
  const seconds =
    ready[length] + Math.min(vehicle.homeSeconds[places[length]], instance.forbiddenSeconds) - vehicle.startSeconds;
  return length > 0 ? seconds + surchargeOf(vehicle, seconds, instance.evenSeconds) : 0;
}

/** The places at which `site` makes the least detour in each route, and the routes' ends. The least comes first. */
function insertionsOf(site: number, timetables: readonly Timetable[], most: number): Insertion[] {
  const shortlist = new Shortlist(POSITIONS_TRIED);
  const insertions = timetables.flatMap(({ instance, vehicle, visits, places, length }, crew) => {
    if (!vehicle.mayVisit(site)) return [];
    const { legSeconds, forbiddenSeconds } = instance;
    const onward = (from: number, kept: number): number =>
      Math.min(kept < length ? legSeconds(from, places[kept + 1]) : vehicle.homeSeconds[from], forbiddenSeconds);
    const detourAt = (kept: number): number =>
      legSeconds(places[kept], site) + visits.visitSeconds[site] + onward(site, kept) - onward(places[kept], kept);
    shortlist.clear();
    for (let kept = 0; kept <= length; kept++) {
      const detour = detourAt(kept);
      if (detour < most && detour < shortlist.bar) shortlist.add(kept, detour);
    }
    return [...new Set([...shortlist.items, 0, length])].map((kept) => ({ crew, kept, detour: detourAt(kept) }));
  });
  return rankedBy(insertions, ({ detour }) => detour);
}
