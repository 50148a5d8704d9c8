import type { Problem } from "../../../model/problem.js";
import type { Site } from "../../../model/site.js";
import type { Progress } from "../../../rules/progress.js";
import type { Frozen } from "../../../store/plans/store-frozen.js";
import type { ReplanOrder } from "../../../store/runs/run.js";
import { findSites } from "../../../store/sites/find-sites.js";
import type { Context } from "../../context.js";
import { readDepot } from "../../depots/read-depots.js";
import { onRoads, type PlanInHand } from "../../plans/frozen.js";
import { travelOf } from "../../plans/problem-frame.js";
import { measureOf, problemSites } from "../../plans/problem-sites.js";
import { readStoredPlan } from "../../plans/read-plans.js";
import { droppedNotices, goneAmong, withClosed } from "../gone-sites.js";
import type { Run } from "../load-run.js";
import { withChangedCrews } from "./changed-crews.js";
import { stopsOf } from "../crews-out.js";

/**
 * The whole day's problem with the dispatcher's changes, and without the sites that are gone. It is the run's own
 * problem if nothing has changed. The other sites stay as they were frozen.
 */
export async function changedDay(
  context: Context,
  run: Run,
  ruled: Progress,
  order: ReplanOrder & { plan: PlanInHand },
): Promise<Frozen> {
  const { addSiteIds, closeSiteIds, visitSiteIds = [], bringInCrews = [] } = order;
  const dealtWith = new Set([...ruled.reportedSiteIds, ...addSiteIds, ...visitSiteIds, ...closeSiteIds]);
  const ahead = run.problem.sites.filter(({ id }) => !dealtWith.has(id));
  const gone = await goneAmong(context.db, ahead, { ...run, goal: run.problem.goal });
  const onTour = new Set(stopsOf(run, ruled.crews));
  const notices = droppedNotices(gone.filter(({ id }) => onTour.has(id)));

  const open = withClosed(run.problem, [...closeSiteIds, ...gone.map(({ id }) => id)]);
  const problem = withChangedCrews(open, ruled, order);
  if (addSiteIds.length + visitSiteIds.length + bringInCrews.length === 0) return { problem, warnings: notices };
  const grown = await withNewPlaces(context, run, problem, order);
  return { ...grown, warnings: [...notices, ...grown.warnings] };
}

/** Takes sites in as the depot has them now, and finds the roads to them and to new crews' places. */
async function withNewPlaces(
  context: Context,
  run: Run,
  day: Problem,
  { addSiteIds, visitSiteIds = [], plan }: ReplanOrder & { plan: PlanInHand },
): Promise<Frozen> {
  const { db } = context;
  const depot = await readDepot(db, run.depotId);
  const { request } = await readStoredPlan(db, run.planId);
  const travel = day.travel.kind === "matrix" ? travelOf(depot, request) : day.travel;
  const occasion = { depot, goal: day.goal, travel, date: run.date, startsAt: run.startedAt };
  const stored = await findSites(db, depot.id, { ids: [...addSiteIds, ...visitSiteIds] });
  const asked = stored.map((site) => (visitSiteIds.includes(site.id) ? { ...site, required: true } : site));
  let added = await problemSites(context, asked, occasion);

  // A site that must be visited need not be known: nothing is expected of it.
  const known = new Set(added.sites.map(({ id }) => id));
  const isUnknown = (id: string): boolean => !known.has(id) && visitSiteIds.includes(id);
  if (visitSiteIds.some(isUnknown)) {
    const guessed = asked.map((site) => (isUnknown(site.id) ? { ...site, [measureOf(day.goal)]: 0 } : site));
    added = await problemSites(context, guessed, occasion);
  }
  const sites = new Map([...day.sites, ...added.sites].map((site): [string, Site] => [site.id, site]));
  const { problem, warnings } = await onRoads(context, plan, { ...day, travel, sites: [...sites.values()] });
  return { problem, distributionsVersion: added.distributionsVersion, warnings: [...added.warnings, ...warnings] };
}
