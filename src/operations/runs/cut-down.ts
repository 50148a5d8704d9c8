import { crewsOf, endOf, startOf, tipsOf } from "../../model/crews.js";
import type { Problem } from "../../model/problem.js";

/**
 * Cuts a problem's matrix, if it has one, down to the places that the problem still uses. `rowIdOf` may give a place
 * the row of another. The service's matrices all have `places`, and its starts, ends and tips all have a position.
 */
export function withMatrixCutDown(problem: Problem, rowIdOf: (id: string) => string = (id) => id): Problem {
  const { travel, depot, sites } = problem;
  if (travel.kind !== "matrix") return problem;
  const terminals = crewsOf(problem).flatMap((crew) => [
    startOf(problem, crew),
    endOf(problem, crew) ?? depot,
    ...tipsOf(problem, crew),
  ]);
  const places = [...new Set([depot, ...sites, ...terminals].flatMap(({ id }) => id ?? []))];
  const rowOf = new Map(travel.places?.map((id, row) => [id, row]));
  const rows = places.map((id) => rowOf.get(rowIdOf(id)) ?? 0);
  const cut = (cells: (number | null)[][]): (number | null)[][] =>
    rows.map((from) => rows.map((to) => (from === to ? 0 : cells[from][to])));
  const metres = travel.metres && cut(travel.metres);
  return { ...problem, travel: { kind: "matrix", places, seconds: cut(travel.seconds), metres } };
}
