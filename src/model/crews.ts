import type { Crew, Tip } from "./crew.js";
import type { Place } from "./place.js";
import type { Problem } from "./problem.js";
import type { Site } from "./site.js";

/** What steps and reports call a depot that has no id. */
export const UNNAMED_DEPOT = "depot";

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

/** Where the crew may empty its van. None if it has no capacity. */
export function tipsOf(problem: Problem, { capacity, unloadAt }: Crew): Tip[] {
  if (capacity === undefined) return [];
  const { depot } = problem;
  return unloadAt?.map((tip) => (tip === (depot.id ?? UNNAMED_DEPOT) ? depot : placeOf(problem, tip))) ?? [depot];
}

/** What steps and reports call each of `tipsOf`. One with no id is called by its place in the list. */
export function tipIdsOf(problem: Problem, crew: Crew): string[] {
  return tipsOf(problem, crew).map(
    (tip, index) => tip.id ?? (tip === problem.depot ? UNNAMED_DEPOT : `tip-${index + 1}`),
  );
}

/** The ids of the sites that are pinned to the crew, in their order. */
export function pinsOf({ firstStops = [], pinnedStops = [] }: Crew): string[] {
  return [...firstStops, ...pinnedStops];
}

/** A place may be given by the id of the depot, of a site, or of a row of the matrix. */
function placeOf({ depot, sites }: Problem, given: string | Tip): Tip {
  const place: Tip = typeof given === "string" ? { id: given } : given;
  if (place.id === undefined || place.lat !== undefined || place.x !== undefined) return place;
  const known = place.id === depot.id ? depot : (sites.find((site) => site.id === place.id) ?? place);
  return place.open ? { ...known, open: place.open } : known;
}

/** A site needs all of its skills in one crew. */
export function hasSkillsFor(crew: Pick<Crew, "skills">, site: Pick<Site, "skills">): boolean {
  return site.skills?.every((skill) => crew.skills?.includes(skill)) ?? true;
}
