import type { Learned, LearnedSite } from "../../learning/learned.js";
import { isTooLong } from "../../learning/shapes/summary.js";
import type { Distribution } from "../../model/distribution.js";
import type { Goal } from "../../model/goal.js";
import type { Measure } from "../../model/observation.js";
import { windowsFrom } from "../../model/opening-hours.js";
import type { Site } from "../../model/site.js";
import type { Depot } from "../../store/depots/depot.js";
import type { StoredSite } from "../../store/sites/site.js";
import type { RequestedTravel } from "../../travel/requested-travel.js";
import type { Context } from "../context.js";
import { readSet } from "../learning/read-distributions.js";
import { timesInUse } from "../times/read-times.js";

export interface Occasion {
  depot: Depot;
  goal: Goal;
  travel: RequestedTravel;
  date: string;
  /** Opening windows count from here. */
  startsAt: Date;
}

export interface ProblemSites {
  sites: Site[];
  dayLevel?: Distribution;
  distributionsVersion: number;
  learned: Learned;
  warnings: string[];
}

const NAMED_IN_WARNING = 10;

export function measureOf(goal: Goal): Measure {
  return goal.kind === "collect" ? "demand" : "serviceSeconds";
}

/** Makes a problem's sites of a depot's: each with its distribution for the date, and its hours as windows. */
export async function problemSites(context: Context, stored: StoredSite[], occasion: Occasion): Promise<ProblemSites> {
  const { depot, goal, travel, date, startsAt } = occasion;
  const measure = measureOf(goal);
  const set = await readSet(context, { depotId: depot.id, measure, date }, idsOf(stored));
  const learned = new Map(set.sites.map((site) => [site.siteId, site]));
  const times = await timesInUse(context.db, depot, travel, date);
  const windowsOf = windowsFrom(startsAt, depot.timeZone);
  const hasRow = isOnMatrix(travel);

  function problemSite(site: StoredSite, lesson: LearnedSite | undefined): Site {
    return {
      ...bareSite(site, times.stopSeconds, windowsOf),
      chanceUnavailable: (site.chanceUnavailable ?? lesson?.chanceUnavailable) || undefined,
      // Learning has summarised one that is too long.
      [measure]: (isTooLong(site[measure]) ? undefined : site[measure]) ?? lesson?.distribution,
    };
  }

  const all = stored.map((site) => problemSite(site, learned.get(site.id)));
  const isUnknown = (site: Site): boolean => site[measure] === undefined;
  const isOffMatrix = (site: Site): boolean => !hasRow(site);
  return {
    sites: all.filter((site) => !isUnknown(site) && !isOffMatrix(site)),
    // Where every distribution is given by hand, nothing that was learned may change them.
    dayLevel: stored.some((site) => site[measure] === undefined) ? set.dayLevel : undefined,
    distributionsVersion: set.version,
    learned: set,
    warnings: [
      ...leftOut(all.filter(isUnknown), `with no ${measure} given, no estimate and no history up to ${date}`),
      ...leftOut(all.filter(isOffMatrix), "that travel.places does not list"),
    ],
  };
}

/** All of a problem's site that is not learned. */
export function bareSite(site: StoredSite, usualStopSeconds: number, windowsOf: ReturnType<typeof windowsFrom>): Site {
  const { id, name, lat, lon, tags, skills, required, stopSeconds = usualStopSeconds, openingHours } = site;
  return {
    id,
    name,
    lat,
    lon,
    tags: tags?.length ? tags : undefined,
    skills: skills?.length ? skills : undefined,
    required: required || undefined,
    stopSeconds,
    open: openingHours && windowsOf(openingHours),
  };
}

/** True of every site where the travel is no matrix. */
export function isOnMatrix(travel: RequestedTravel): (site: { id: string }) => boolean {
  const rows = travel.kind === "matrix" ? new Set(travel.places) : undefined;
  return ({ id }) => rows?.has(id) ?? true;
}

/** A warning that names sites which the plan does not cover, or none if there are none. */
export function leftOut(sites: readonly { id: string }[], why: string): string[] {
  if (sites.length === 0) return [];
  const named = idsOf(sites.slice(0, NAMED_IN_WARNING)).map((id) => `"${id}"`);
  const more = sites.length > named.length ? `, and ${sites.length - named.length} more` : "";
  return [`Left out ${sites.length} ${sites.length === 1 ? "site" : "sites"} ${why}: ${named.join(", ")}${more}.`];
}

function idsOf(sites: readonly { id: string }[]): string[] {
  return sites.map(({ id }) => id);
}
