import type { Tour } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import { routesOf, type Route } from "../../rules/route.js";
import type { Run } from "./load-run.js";

/** Joining tours to a problem goes through all of its sites, so the result is kept for as long as the problem is. */
const lastJoined = new WeakMap<Problem, { tours: Tour[]; routes: Route[] }>();

export function routesOfRun(run: Run): readonly Route[] {
  const tours = run.tours.map(({ tour }) => tour);
  const last = lastJoined.get(run.problem);
  if (last && tours.every((tour, crew) => tour === last.tours[crew])) return last.routes;
  const routes = routesOf(run.problem, tours);
  lastJoined.set(run.problem, { tours, routes });
  return routes;
}
