import type { Crew } from "../../model/crew.js";
import { crewsOf } from "../../model/crews.js";
import type { Plan, Tour } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import type { Site } from "../../model/site.js";
import { originOf } from "./problem-of-request.js";
import type { Job, Vehicle, VroomRequest } from "./request.js";

export interface PlannedRoute {
  vehicle: Vehicle;
  crew: Crew;
  visits: { job: Job; site: Site; beginSeconds: number }[];
  /** `after` counts the visits before each. */
  breaks: { rest: Vehicle["breaks"][number]; after: number; beginSeconds: number }[];
}

/** Nothing is uncertain, so a stop is made or not. */
export function isMade({ chanceOfVisit }: Tour["stops"][number]): boolean {
  return chanceOfVisit >= 0.5;
}

/** The tours of the vehicles that go out. */
export function plannedRoutes(request: VroomRequest, problem: Problem, { tours }: Plan): PlannedRoute[] {
  const jobs = new Map(request.jobs.map((job) => [String(job.id), job]));
  const sites = new Map(problem.sites.map((site) => [site.id, site]));
  const origin = originOf(request);
  return crewsOf(problem).flatMap((crew, index) => {
    let room = crew.capacity ?? Infinity;
    const visits = tours[index].stops.filter(isMade).flatMap(({ siteId, arrivalSeconds }) => {
      const [job, site] = [jobs.get(siteId), sites.get(siteId)];
      // A van would take part of a load that does not fit, and VROOM none of it.
      if (!job || !site || Number(site.demand) > room) return [];
      room -= Number(site.demand);
      return { job, site, beginSeconds: arrivalSeconds };
    });
    const vehicle = request.vehicles[index];
    return visits.length > 0 ? { vehicle, crew, visits, breaks: breaksOf(vehicle, visits, tours[index], origin) } : [];
  });
}

/** A crew that is home in time skips a break. VROOM's vehicles never do, so it is taken after the last job. */
function breaksOf(
  vehicle: Vehicle,
  visits: PlannedRoute["visits"],
  tour: Tour,
  origin: number,
): PlannedRoute["breaks"] {
  const taken = new Set(tour.breaks);
  const placed = vehicle.breaks.map((rest) => {
    const [from, to] = (rest.time_windows?.[0] ?? [origin, Infinity]).map((time) => time - origin);
    const planned = [...taken].find(
      ({ seconds, beginSeconds }) => seconds === rest.service && from <= beginSeconds && beginSeconds <= to,
    );
    if (planned === undefined) return { rest, after: visits.length, beginSeconds: from };
    taken.delete(planned);
    const after = visits.filter(({ beginSeconds }) => beginSeconds < planned.beginSeconds).length;
    const named = visits.findIndex(({ site }) => site.id === planned.afterSiteId) + 1;
    return { rest, after: named || after, beginSeconds: planned.beginSeconds };
  });
  return placed.sort((a, b) => a.beginSeconds - b.beginSeconds);
}
