import type { Problem } from "../../model/problem.js";
import type { Site } from "../../model/site.js";
import type { Frozen } from "../../store/plans/store-frozen.js";
import type { StoredSite } from "../../store/sites/site.js";
import type { Context } from "../context.js";
import { readDepot } from "../depots/read-depots.js";
import { priceAddedSites } from "../horizon/price-problem.js";
import { onRoads, type PlanInHand } from "./frozen.js";
import { travelOf } from "./problem-frame.js";
import { measureOf, problemSites } from "./problem-sites.js";

/**
 * A frozen problem with some of its depot's sites as they are now and priced, and the roads to all its places. The other sites stay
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
  const taken = new Set(added.sites.map(({ id }) => id));
  const makings = { depot, date, sites: sites.filter(({ id }) => taken.has(id)), learned: added.learned };
  const priced = await priceAddedSites(context, plan, roads.problem, makings);
  const frozen = new Map(problem.sites.map((site) => [site.id, site]));
  const renewed = new Map(priced.problem.sites.map((site) => [site.id, withPriceKept(site, frozen.get(site.id))]));
  return {
    problem: { ...roads.problem, sites: roads.problem.sites.map((site) => renewed.get(site.id) ?? site) },
    distributionsVersion: added.distributionsVersion,
    warnings: [...added.warnings, ...roads.warnings, ...priced.warnings],
  };
}

/** The night's price knew the site's neighbours and the load of the days ahead, so a new one only ever raises it. */
function withPriceKept(site: Site, frozen: Site | undefined): Site {
  if (!frozen?.skipSeconds || frozen.skipSeconds <= (site.skipSeconds ?? 0)) return site;
  return { ...site, skipSeconds: frozen.skipSeconds, reason: frozen.reason };
}
