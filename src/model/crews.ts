import type { Crew } from "./crew.js";
import type { Place } from "./place.js";
import type { Problem } from "./problem.js";

/** The problem's crews. A problem that names none has one, called "1". */
export function crewsOf(problem: Problem): Crew[] {
  return problem.crews ?? [{ id: "1" }];
}

export function startOf(problem: Problem, crew: Crew): Place {
  return placeOf(problem, crew.start ?? problem.depot);
}

/** Where the crew drives when it is done, or null if its day ends at its last stop. */
export function endOf(problem: Problem, crew: Crew): Place | null {
  if (crew.end === undefined) return problem.returnToDepot === false ? null : problem.depot;
  return placeOf(problem, crew.end);
}

/** A start or an end may be given by the id of the depot, of a site, or of a row of the matrix. */
function placeOf({ depot, sites }: Problem, given: string | Place): Place {
  const place = typeof given === "string" ? { id: given } : given;
  if (place.id === undefined || place.lat !== undefined || place.x !== undefined) return place;
  return place.id === depot.id ? depot : (sites.find((site) => site.id === place.id) ?? place);
}
