import { DateTime, Duration } from "luxon";
import type { Language } from "../../messages/languages.js";
import { crewsOf, endOf, startOf, tipIdsOf, tipsOf } from "../../model/crews.js";
import type { Crew, Tip } from "../../model/crew.js";
import { InputError } from "../../model/input-error.js";
import { nearestMinute } from "../../model/minutes.js";
import type { Place } from "../../model/place.js";
import type { Plan, Stop, Tour } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import type { SiteRecord } from "../../model/site-record.js";
import type { Site } from "../../model/site.js";

/** A plan, with all that is known of its day. A problem file alone gives no date, clock or unit. */
export interface PlannedDay {
  problem: Problem;
  plan: Plan;
  depotName?: string;
  unit?: string;
  date?: string;
  start?: { at: Date; timeZone: string };
  /** Export this crew's tour alone. */
  crewId?: string;
  /** Of the sheet. Left out: English. */
  language?: Language;
  /** By site. The sheet and the satnav get only what is for a driver. */
  details?: ReadonlyMap<string, SiteRecord>;
}

export interface Itinerary {
  crew: Crew;
  tour: Tour;
  start: Place;
  end: Place | null;
  visits: Visit[];
  /** Where the van may unload, each under the id that steps call it by. */
  tips: (Tip & { id: string })[];
}

export interface Visit {
  /** Counted from 1. */
  order: number;
  stop: Stop;
  site: Site;
}

export function itinerariesOf({ problem, plan, crewId }: PlannedDay): Itinerary[] {
  const sites = new Map(problem.sites.map((site) => [site.id, site]));
  const tours = plan.tours.filter((tour) => crewId === undefined || tour.crewId === crewId);
  if (tours.length === 0) {
    const crews = plan.tours.map((tour) => `"${tour.crewId}"`).join(", ");
    throw new InputError({ message: `the plan has no crew "${crewId}", only ${crews}` });
  }
  return tours.map((tour) => {
    const crew = crewsOf(problem).find(({ id }) => id === tour.crewId) ?? { id: tour.crewId };
    const visits = tour.stops.map((stop, index) => ({
      order: index + 1,
      stop,
      site: sites.get(stop.siteId) ?? { id: stop.siteId },
    }));
    const tipIds = tipIdsOf(problem, crew);
    const tips = tipsOf(problem, crew).map((tip, index) => ({ ...tip, id: tipIds[index] }));
    return { crew, tour, tips, start: startOf(problem, crew), end: endOf(problem, crew), visits };
  });
}

/** The depot's clock so many seconds into the day, or the time since the start if the day has no clock. */
export function clockAt({ start }: PlannedDay, seconds: number): string {
  if (start === undefined) return `+${Duration.fromMillis(nearestMinute(0, seconds)).toFormat("h:mm")}`;
  return DateTime.fromMillis(nearestMinute(start.at.getTime(), seconds), { zone: start.timeZone }).toFormat("HH:mm");
}

/** For the formats that go on a map. */
export function onEarth({ id, lat, lon }: Place): { lat: number; lon: number } {
  if (lat !== undefined && lon !== undefined) return { lat, lon };
  const place = id === undefined ? "the depot or a crew's start" : `"${id}"`;
  throw new InputError({ message: `a map needs lat and lon, and ${place} has none: export the plan as csv or html` });
}
