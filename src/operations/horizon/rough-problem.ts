import { measureOf } from "../../learning/learned-problem.js";
import type { Goal } from "../../model/goal.js";
import type { Problem } from "../../model/problem.js";
import type { Travel } from "../../model/travel.js";
import type { Makings } from "./situation-of.js";

/**
 * A problem that is good for a look ahead alone. It keeps the sites of which nothing is known, since they may still be
 * overdue, and it asks no road engine: its crews drive from the depot, on straight lines unless a matrix has every site.
 */
export function roughProblem(goal: Goal, { depot, sites, learned }: Makings): Problem {
  const measure = measureOf(goal);
  const lessons = new Map(learned.sites.map((site) => [site.siteId, site]));
  return {
    goal,
    depot: { id: depot.id, lat: depot.lat, lon: depot.lon },
    travel: roughTravel(depot, sites),
    crews: depot.crews?.map(({ id, shiftSeconds, breaks = [], skills, capacity, unloadSeconds }) => ({
      id,
      shiftSeconds,
      skills,
      capacity,
      unloadSeconds,
      breaks: breaks.map(({ seconds }) => ({ seconds, fromSeconds: 0, toSeconds: 0 })),
    })),
    sites: sites.map(({ id, lat, lon, skills, required, stopSeconds = depot.stopSeconds }) => ({
      id,
      lat,
      lon,
      skills,
      required,
      stopSeconds,
      chanceUnavailable: lessons.get(id)?.chanceUnavailable,
      [measure]: lessons.get(id)?.distribution ?? 0,
    })),
  };
}

function roughTravel({ id, travel }: Makings["depot"], sites: Makings["sites"]): Travel {
  if (travel?.kind === "straightLine") return travel;
  if (travel?.kind !== "matrix") return { kind: "straightLine" };
  const rows = new Set(travel.places);
  return rows.has(id) && sites.every((site) => rows.has(site.id)) ? travel : { kind: "straightLine" };
}
