import { InputError, type InputIssue } from "../../model/input-error.js";
import { PROBLEM_FORMAT_VERSION } from "../../model/problem.js";
import type { Transaction } from "../../store/database.js";
import type { Depot } from "../../store/depots/depot.js";
import type { PlanRequest } from "../../store/plans/plan-request.js";
import { parseRequestedProblem } from "../../travel/parse-requested-problem.js";
import type { RequestedProblem, RequestedTravel } from "../../travel/requested-travel.js";
import { crewsAskedFor, problemCrews } from "./problem-crews.js";

/** The request's problem, all but its sites. It is checked, so a request at odds with its depot is refused at once. */
export async function problemFrame(db: Transaction, depot: Depot, request: PlanRequest): Promise<RequestedProblem> {
  const { goal, returnToDepot, dayLevel, shortfallSecondsPerUnit, evenDays } = request;
  const crews = crewsAskedFor(depot, request);
  try {
    const id = depotPlaceId(depot, request);
    return parseRequestedProblem({
      formatVersion: PROBLEM_FORMAT_VERSION,
      goal,
      depot: { id, name: depot.name, lat: depot.lat, lon: depot.lon },
      returnToDepot,
      crews: crews && (await problemCrews(db, depot, id, crews)),
      evenDays,
      shortfallSecondsPerUnit,
      dayLevel,
      travel: travelOf(depot, request),
      sites: [],
    });
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.issues.map((issue) => blamed(issue, request))) : error;
  }
}

/** A matrix always names its rows here, since sites may be left out, and a replan starts from any of them. */
export function travelOf(depot: Depot, request: PlanRequest): RequestedTravel {
  const { travel = depot.travel, siteIds } = request;
  if (travel === undefined) return { kind: "straightLine" };
  if (travel.kind !== "matrix" || travel.places?.includes(depot.id)) return travel;
  if (travel.places) throw new InputError({ field: "travel.places", message: `must list the depot, "${depot.id}"` });
  if (!siteIds) {
    const message = "is required, unless siteIds gives the order of the rows that follow the depot's";
    throw new InputError({ field: "travel.places", message });
  }
  const count = travel.seconds.length - 1;
  if (siteIds.length !== count || new Set(siteIds).size !== count) {
    const message = `must be ${count} different sites, one for each row of the matrix after the depot's`;
    throw new InputError({ field: "siteIds", message });
  }
  return { ...travel, places: [depotPlaceId(depot, request), ...siteIds] };
}

/** Depot "1" may have a site "1". Where rows go by `siteIds`, the depot then needs another name for its own. */
function depotPlaceId(depot: Depot, { travel = depot.travel, siteIds = [] }: PlanRequest): string {
  let id = depot.id;
  if (travel?.kind !== "matrix" || travel.places) return id;
  for (let count = 1; siteIds.includes(id); count++) id = `depot ${count}`;
  return id;
}

/** A fault in what the request left to its depot must not send the caller looking in the request. */
function blamed(issue: InputIssue, request: PlanRequest): InputIssue {
  const setting = (["crews", "travel"] as const).find((name) => issue.field?.startsWith(name) && !request[name]);
  return setting ? { ...issue, message: `${issue.message} (in the depot's ${setting})` } : issue;
}
