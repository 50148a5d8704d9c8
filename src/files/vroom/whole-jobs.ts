import { crewsOf } from "../../model/crews.js";
import type { Plan } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import type { Site } from "../../model/site.js";
import { isMade, plannedRoutes } from "./planned-routes.js";
import type { VroomRequest } from "./request.js";

const MOST_PLANS = 5;
const JOBS_NAMED = 20;

export interface Planned {
  problem: Problem;
  plan: Plan;
}

/** Plans in this share of the time that is left. */
export type Planner = (problem: Problem, share: number) => Plan;

/**
 * A van fills up with part of a load that does not fit, where VROOM leaves the room to a smaller job. So the jobs that
 * are served in part, or too large for what room is left, are taken out, and the rest planned again. The most load wins.
 */
export function planWholeJobs(request: VroomRequest, whole: Problem, planner: Planner): Planned {
  const fleetRoom = crewsOf(whole).reduce((sum, { capacity = Infinity }) => sum + capacity, 0);
  const attempt = (problem: Problem): Attempt =>
    attemptOf(request, problem, planner(problem, loadOf(problem.sites) > fleetRoom ? 0.5 : 1));
  let last = attempt(whole);
  let best = last;
  for (let plans = 1; plans < MOST_PLANS && last.unfit.size > 0; plans++) {
    const { unfit, problem } = last;
    const sites = problem.sites.filter((site) => !unfit.has(site));
    if (sites.length === 0) break;
    last = attempt({ ...problem, sites, goal: { kind: "collect", quota: loadOf(sites) } });
    if (last.load >= best.load) best = last;
  }
  const kept = new Set(best.problem.sites);
  const left = whole.sites.filter((site) => !kept.has(site)).map(({ id }) => id);
  const named = left.slice(0, JOBS_NAMED).join(", ") + (left.length > JOBS_NAMED ? ", …" : "");
  if (left.length > 0)
    best.plan.warnings.unshift(`Jobs that were left out, for want of room for all of their load: ${named}.`);
  return best;
}

interface Attempt extends Planned {
  /** Of the jobs that are served whole. */
  load: number;
  /** Empty if no job is served in part. */
  unfit: Set<Site>;
}

function attemptOf(request: VroomRequest, problem: Problem, plan: Plan): Attempt {
  const routes = plannedRoutes(request, problem, plan);
  const served = new Set(routes.flatMap(({ visits }) => visits.map(({ site }) => site)));
  const rooms = crewsOf(problem).map(({ id, capacity = Infinity }) => {
    const visits = routes.find(({ crew }) => crew.id === id)?.visits ?? [];
    return capacity - loadOf(visits.map(({ site }) => site));
  });
  const mostRoom = Math.max(...rooms);
  const visited = new Set(plan.tours.flatMap(({ stops }) => stops.filter(isMade).map(({ siteId }) => siteId)));
  const others = problem.sites.filter((site) => !served.has(site));
  const isInPart = ({ id }: Site): boolean => visited.has(id);
  const unfit = others.some(isInPart) ? others.filter((site) => isInPart(site) || loadOf([site]) > mostRoom) : [];
  return { problem, plan, load: loadOf([...served]), unfit: new Set(unfit) };
}

function loadOf(sites: readonly Site[]): number {
  return sites.reduce((sum, { demand }) => sum + Number(demand), 0);
}
