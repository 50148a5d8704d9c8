import { crewsOf, endOf, startOf, tipsOf } from "./crews.js";
import { InputError, type InputIssue } from "./input-error.js";
import { matrixRowsOf } from "./leg-seconds.js";
import { PROBLEM_LIMITS } from "./limits.js";
import { outcomesOf } from "./outcomes.js";
import { parse } from "./parse.js";
import type { Place } from "./place.js";
import { problemSchema, type Problem } from "./problem.js";

/** Checks a problem's shape, and then that its parts agree with each other. Throws an `InputError`. */
export function parseProblem(input: unknown): Problem {
  const problem = parse(problemSchema, input);
  const issues = [
    ...repeatedIds("sites", problem.sites),
    ...repeatedIds("crews", problem.crews ?? []),
    ...goalIssues(problem),
    ...crewQuotaIssues(problem),
    ...vanIssues(problem),
    ...givenStopIssues(problem),
    ...travelIssues(problem),
  ];
  if (issues.length > 0) throw new InputError(issues);
  return problem;
}

function* repeatedIds(list: string, items: readonly { id: string }[]): Generator<InputIssue> {
  const firstUse = new Map<string, number>();
  for (const [index, { id }] of items.entries()) {
    const first = firstUse.get(id);
    if (first === undefined) firstUse.set(id, index);
    else yield { field: `${list}[${index}].id`, message: `"${id}" is already the id of ${list}[${first}]` };
  }
}

function* goalIssues({ goal, sites, dayLevel }: Problem): Generator<InputIssue> {
  const measure = goal.kind === "collect" ? "demand" : "serviceSeconds";
  for (const [index, site] of sites.entries()) {
    if (site[measure] === undefined) {
      yield { field: `sites[${index}].${measure}`, message: `is required for the ${goal.kind} goal` };
    }
    if (site.mustBeDone && goal.kind === "collect") {
      yield { field: `sites[${index}].mustBeDone`, message: "applies to the complete goal only" };
    }
  }
  if (dayLevel === undefined) return;
  if (goal.kind === "complete") yield { field: "dayLevel", message: "applies to the collect goal only" };
  else if (outcomesOf(dayLevel).values.length > PROBLEM_LIMITS.dayLevels) {
    yield { field: "dayLevel", message: `may have at most ${PROBLEM_LIMITS.dayLevels} different values` };
  }
}

function* crewQuotaIssues({ goal, crews = [] }: Problem): Generator<InputIssue> {
  if (crews.every((crew) => crew.quota === undefined)) return;
  for (const [index, { quota }] of crews.entries()) {
    const field = `crews[${index}].quota`;
    if (quota === undefined) {
      yield { field, message: "is required, since another crew has a quota of its own" };
      return;
    }
    if (goal.kind === "complete" && !Number.isInteger(quota))
      yield { field, message: "must be a whole number of jobs" };
  }
  const sum = crews.reduce((total, crew) => total + (crew.quota ?? 0), 0);
  if (Math.abs(sum - goal.quota) > 1e-9 * goal.quota) {
    yield { field: "crews", message: `their quotas sum to ${sum}, but the goal's is ${goal.quota}` };
  }
}

function* vanIssues({ goal, crews = [] }: Problem): Generator<InputIssue> {
  for (const [index, { capacity, load = 0 }] of crews.entries()) {
    if (capacity !== undefined && goal.kind !== "collect") {
      yield { field: `crews[${index}].capacity`, message: "applies to the collect goal only" };
    }
    if (load > (capacity ?? Infinity)) yield { field: `crews[${index}].load`, message: "is more than the van holds" };
  }
}

function* givenStopIssues({ sites, crews = [] }: Problem): Generator<InputIssue> {
  const known = new Set(sites.map(({ id }) => id));
  for (const lists of [["stops"], ["firstStops", "pinnedStops"]] as const) {
    const listed = new Set<string>();
    for (const [index, crew] of crews.entries()) {
      for (const list of lists) {
        for (const id of crew[list] ?? []) {
          const field = `crews[${index}].${list}`;
          if (!known.has(id)) yield { field, message: `"${id}" is not one of the sites` };
          else if (listed.has(id)) yield { field, message: `"${id}" is listed twice` };
          listed.add(id);
        }
      }
    }
  }
}

function* travelIssues(problem: Problem): Generator<InputIssue> {
  const { travel } = problem;
  const places = placesByField(problem);
  if (travel.kind !== "matrix") {
    const axes = travel.kind === "plane" ? (["x", "y"] as const) : (["lat", "lon"] as const);
    for (const [field, place] of places) {
      const missing = axes.find((axis) => place[axis] === undefined);
      if (missing) yield { field: `${field}.${missing}`, message: `is required for ${travel.kind} travel` };
    }
    return;
  }
  const size = travel.places?.length ?? problem.sites.length + 1;
  const each = travel.places ? "one for each of travel.places" : "one for the depot and one for each site";
  for (const [name, cells] of Object.entries({ seconds: travel.seconds, metres: travel.metres })) {
    if (cells && cells.length !== size) yield { field: `travel.${name}`, message: `must have ${size} rows, ${each}` };
    const ragged = cells?.findIndex((row) => row.length !== size) ?? -1;
    if (ragged >= 0) yield { field: `travel.${name}[${ragged}]`, message: `must have ${size} entries, ${each}` };
  }
  if (travel.places && new Set(travel.places).size < size) {
    yield { field: "travel.places", message: "must list each id once" };
  }
  const rows = matrixRowsOf(problem, travel.places, [...places.values()]);
  for (const [index, field] of [...places.keys()].entries()) {
    if (rows[index] < 0) yield { field, message: "has no row in the matrix: give it an id that travel.places lists" };
  }
}

function placesByField(problem: Problem): Map<string, Place> {
  const places = new Map<string, Place>([["depot", problem.depot]]);
  problem.sites.forEach((site, index) => places.set(`sites[${index}]`, site));
  crewsOf(problem).forEach((crew, index) => {
    const end = endOf(problem, crew);
    if (crew.start !== undefined) places.set(`crews[${index}].start`, startOf(problem, crew));
    if (crew.end !== undefined && end) places.set(`crews[${index}].end`, end);
    if (crew.unloadAt) tipsOf(problem, crew).forEach((tip, at) => places.set(`crews[${index}].unloadAt[${at}]`, tip));
  });
  return places;
}
