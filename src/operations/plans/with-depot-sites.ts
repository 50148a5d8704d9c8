import type { Problem } from "../../model/problem.js";
import type { Frozen } from "../../store/plans/store-frozen.js";
import { findSites } from "../../store/sites/find-sites.js";
import type { Context } from "../context.js";
import { readDepot } from "../depots/read-depots.js";
import { onRoads, type PlanInHand } from "./frozen.js";
import { travelOf } from "./problem-frame.js";
import { problemSites } from "./problem-sites.js";

/** A frozen problem with some of its depot's sites as they are now. The others stay as they were frozen. */
export async function withDepotSites(
  context: Context,
  plan: PlanInHand,
  problem: Problem,
  ids: string[],
): Promise<Frozen> {
  const { request, date, startsAt } = plan;
  const depot = await readDepot(context.db, request.depotId);
  const travel = problem.travel.kind === "matrix" ? travelOf(depot, request) : problem.travel;
  const stored = await findSites(context.db, depot.id, { ids });
  const added = await problemSites(context, stored, { depot, goal: problem.goal, travel, date, startsAt });
  const byId = new Map([...problem.sites, ...added.sites].map((site) => [site.id, site]));
  const roads = await onRoads(context, plan, { ...problem, travel, sites: [...byId.values()] });
  return {
    problem: roads.problem,
    distributionsVersion: added.distributionsVersion,
    warnings: [...added.warnings, ...roads.warnings],
  };
}
