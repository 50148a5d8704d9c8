import type { Problem } from "../../model/problem.js";
import type { Frozen } from "../../store/plans/store-frozen.js";
import type { StoredSite } from "../../store/sites/site.js";
import type { Context } from "../context.js";
import { readDepot } from "../depots/read-depots.js";
import { onRoads, type PlanInHand } from "./frozen.js";
import { travelOf } from "./problem-frame.js";
import { measureOf, problemSites } from "./problem-sites.js";

/**
 * A frozen problem with some of its depot's sites as they are now, and the roads to all its places. The other sites stay
 * as they were frozen. One that must be visited need not be known: nothing is then expected of it.
 */
export async function withDepotSites(
  context: Context,
  plan: PlanInHand,
  problem: Problem,
  { sites, mustVisit }: { sites: StoredSite[]; mustVisit: readonly string[] },
): Promise<Frozen> {
  const { request, date, startsAt } = plan;
  const depot = await readDepot(context.db, request.depotId);
  const travel = problem.travel.kind === "matrix" ? travelOf(depot, request) : problem.travel;
  const occasion = { depot, goal: problem.goal, travel, date, startsAt };
  let added = await problemSites(context, sites, occasion);
  const unknown = mustVisit.filter((id) => !added.sites.some((site) => site.id === id));
  if (unknown.length > 0) {
    const guessed = sites.map((site) => (unknown.includes(site.id) ? { ...site, [measureOf(problem.goal)]: 0 } : site));
    added = await problemSites(context, guessed, occasion);
  }
  const byId = new Map([...problem.sites, ...added.sites].map((site) => [site.id, site]));
  const roads = await onRoads(context, plan, { ...problem, travel, sites: [...byId.values()] });
  return {
    problem: roads.problem,
    distributionsVersion: added.distributionsVersion,
    warnings: [...added.warnings, ...roads.warnings],
  };
}
