import type { Problem } from "../../../model/problem.js";
import type { Progress } from "../../../rules/progress.js";
import type { Frozen } from "../../../store/plans/store-frozen.js";
import type { ReplanOrder } from "../../../store/runs/run.js";
import { findSites } from "../../../store/sites/find-sites.js";
import type { Context } from "../../context.js";
import type { PlanInHand } from "../../plans/frozen.js";
import { depotRequestOf, readStoredPlan } from "../../plans/read-plans.js";
import { withDepotSites } from "../../plans/with-depot-sites.js";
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
  const request = depotRequestOf(await readStoredPlan(context.db, run.planId));
  const stored = await findSites(context.db, run.depotId, { ids: [...addSiteIds, ...visitSiteIds] });
  const sites = stored.map((site) => (visitSiteIds.includes(site.id) ? { ...site, required: true } : site));
  const wholeDay = { ...plan, request, date: run.date, startsAt: run.startedAt };
  return withDepotSites(context, wholeDay, day, { sites, mustVisit: visitSiteIds });
}
