import type { Crew } from "../../model/crew.js";
import { InputError } from "../../model/input-error.js";
import type { Place } from "../../model/place.js";
import { PROBLEM_FORMAT_VERSION } from "../../model/problem.js";
import type { Transaction } from "../../store/database.js";
import { parseRequestedProblem } from "../../travel/parse-requested-problem.js";
import type { RequestedProblem, RequestedTravel } from "../../travel/requested-travel.js";
import type { Depot } from "../depots/depot.js";
import { findSites } from "../sites/find-sites.js";
import type { PlanRequest } from "./plan-request.js";

/** The request's problem, all but its sites. It is checked, so a request at odds with its depot is refused at once. */
export async function problemFrame(db: Transaction, depot: Depot, request: PlanRequest): Promise<RequestedProblem> {
  const { goal, returnToDepot, dayLevel, shortfallSecondsPerUnit, crews = depot.crews } = request;
  return parseRequestedProblem({
    formatVersion: PROBLEM_FORMAT_VERSION,
    goal,
    depot: { id: depot.id, name: depot.name, lat: depot.lat, lon: depot.lon },
    returnToDepot,
    crews: crews && (await withPositions(db, depot, crews)),
    shortfallSecondsPerUnit,
    dayLevel,
    travel: travelOf(depot, request),
    sites: [],
  });
}

/** A matrix always names its rows here, since sites may be left out, and a replan starts from any of them. */
export function travelOf(depot: Depot, { travel = depot.travel, siteIds }: PlanRequest): RequestedTravel {
  if (travel === undefined) return { kind: "straightLine" };
  if (travel.kind !== "matrix" || travel.places) return travel;
  if (siteIds) return { ...travel, places: [depot.id, ...siteIds] };
  throw new InputError({
    field: "travel.places",
    message: "is required, unless siteIds gives the order of the rows that follow the depot's",
  });
}

/** A crew may start or end at a site that is not among those to be planned, so that site's position goes with it. */
async function withPositions(db: Transaction, depot: Depot, crews: readonly Crew[]): Promise<Crew[]> {
  const named = crews.flatMap(({ start, end }) => [start, end].flatMap((terminal) => idAlone(terminal) ?? []));
  const sites = named.length > 0 ? await findSites(db, { depotId: depot.id, id: { in: named } }) : [];
  function placed(terminal: Crew["start"], field: string): string | Place | undefined {
    const id = idAlone(terminal);
    if (id === undefined || id === depot.id) return terminal;
    const site = sites.find((candidate) => candidate.id === id);
    if (site) return { id, name: site.name, lat: site.lat, lon: site.lon };
    throw new InputError({ field, message: `"${id}" is neither the depot nor one of its sites: give lat and lon` });
  }
  return crews.map((crew, index) => ({
    ...crew,
    start: placed(crew.start, `crews[${index}].start`),
    end: placed(crew.end, `crews[${index}].end`),
  }));
}

function idAlone(terminal: Crew["start"]): string | undefined {
  if (typeof terminal === "string") return terminal;
  return terminal?.lat === undefined ? terminal?.id : undefined;
}
