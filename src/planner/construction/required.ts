import type { Instance, Routes } from "../instance.js";
import { isLess, rankedBy } from "../ranking.js";
import { Shortlist } from "../shortlist.js";
import { timetablesOf, type Timetable } from "../timetable.js";

const POSITIONS_TRIED = 12;

/** A place for a site: after the first `kept` stops of a crew's route. */
interface Insertion {
  crew: number;
  kept: number;
  /** What it adds to the day, if nobody waits. */
  detour: number;
}

/**
 * Inserts each required site that the routes lack where it adds least, the soonest to close first. Other stops give way
 * to it, but no required one does. A site that fits nowhere stays out.
 */
export function withRequired(instance: Instance, start: Routes): Routes {
  const closing = (site: number): number =>
    Math.max(...(instance.open[site]?.map((open) => open.toSeconds) ?? [Infinity]));
  const [present, trials] = [timetablesOf(instance, start), timetablesOf(instance, [])];
  const routed = new Set(present.flatMap(({ route }) => route));

  /** Fills the crew's trial, and returns what that adds. Infinity if a required stop is lost. */
  const tryOut = (site: number, { crew, kept }: Insertion): number => {
    const [now, trial] = [present[crew], trials[crew]];
    trial.copyHead(now, kept);
    if (!trial.add(site)) return Infinity;
    for (let position = kept + 1; position <= now.length; position++) {
      if (!trial.add(now.places[position]) && instance.isRequired[now.places[position]]) return Infinity;
    }
    return endOf(trial) - endOf(now);
  };
  const insert = (site: number): boolean => {
    let [best, least]: [Insertion | undefined, number] = [undefined, Infinity];
    for (const insertion of insertionsOf(site, present)) {
      if (!isLess(insertion.detour, least)) break;
      const added = tryOut(site, insertion);
      if (isLess(added, least)) [best, least] = [insertion, added];
    }
    if (best === undefined) return false;
    tryOut(site, best);
    [present[best.crew], trials[best.crew]] = [trials[best.crew], present[best.crew]];
    return true;
  };

  let missing = rankedBy(instance.required, closing).filter((site) => !routed.has(site));
  // On one-way roads a site may fit only once another is in.
  for (let mayFit = true; mayFit;) {
    const left = missing.filter((site) => !insert(site));
    [missing, mayFit] = [left, left.length < missing.length && instance.problem.travel.kind === "matrix"];
  }
  return present.map(({ route }) => route);
}

function endOf({ instance, vehicle, places, ready, length }: Timetable): number {
  return ready[length] + Math.min(vehicle.homeSeconds[places[length]], instance.forbiddenSeconds);
}

/** The places at which `site` makes the least detour in each route, and the routes' ends. The least comes first. */
function insertionsOf(site: number, timetables: readonly Timetable[]): Insertion[] {
  const shortlist = new Shortlist(POSITIONS_TRIED);
  const insertions = timetables.flatMap(({ instance, vehicle, places, length }, crew) => {
    if (!vehicle.mayVisit(site)) return [];
    const { legSeconds, stopSeconds, forbiddenSeconds } = instance;
    const onward = (from: number, kept: number): number =>
      Math.min(kept < length ? legSeconds(from, places[kept + 1]) : vehicle.homeSeconds[from], forbiddenSeconds);
    const detourAt = (kept: number): number =>
      legSeconds(places[kept], site) + stopSeconds[site] + onward(site, kept) - onward(places[kept], kept);
    shortlist.clear();
    for (let kept = 0; kept <= length; kept++) {
      const detour = detourAt(kept);
      if (detour < shortlist.bar) shortlist.add(kept, detour);
    }
    return [...new Set([...shortlist.items, 0, length])].map((kept) => ({ crew, kept, detour: detourAt(kept) }));
  });
  return rankedBy(insertions, ({ detour }) => detour);
}
