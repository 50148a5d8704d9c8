import type { Problem } from "../../model/problem.js";
import type { Frozen } from "../../store/plans/store-frozen.js";
import { transact } from "../../store/database.js";
import { lockPlansOf } from "../../store/runs/lock-run.js";
import { removeUnfrozenPlan } from "../../store/runs/remove-unfrozen-plan.js";
import type { Replan } from "../../store/runs/run.js";
import { findSites } from "../../store/sites/find-sites.js";
import type { Context } from "../context.js";
import { readDepot } from "../depots/read-depots.js";
import { onRoads, type PlanInHand } from "../plans/frozen.js";
import { travelOf } from "../plans/problem-frame.js";
import { problemSites } from "../plans/problem-sites.js";
import { readPlan } from "../plans/read-plans.js";
import { needsExtension } from "./extension.js";
import { loadRun, type Run } from "./load-run.js";
import { restOfDay } from "./rest-of-day.js";
import { ruledProgress } from "./run-state.js";
import { touchRun } from "./touch-run.js";

/** A job's time that was typed with extra zeros can put a crew's clock past what a date can hold. */
const A_YEAR_IN_SECONDS = 365 * 86_400;

/** Makes the problem for the rest of a run, or none for an extension that a correction has since made needless. */
export async function freezeReplan(context: Context, runId: string, plan: PlanInHand): Promise<Frozen | undefined> {
  const run = await loadRun(context, context.db, runId);
  const replan = run.replans.find(({ planId }) => planId === plan.id);
  if (!replan) return undefined;
  const ruled = ruledProgress(run);
  const crews = ruled.crews.filter(
    (crew) =>
      replan.crewIds.includes(crew.crewId) && (replan.cause === "dispatcher" || needsExtension(run, ruled, crew)),
  );
  if (crews.length === 0) return undefined;

  const day = await changedDay(context, run, replan, plan);
  const { problem, elapsedSeconds } = restOfDay({ ...run, problem: day?.problem ?? run.problem }, ruled, crews);
  return {
    problem,
    fromSiteIds: crews.flatMap(({ siteId }) => siteId ?? []),
    dayProblem: day?.problem,
    distributionsVersion: day?.distributionsVersion,
    warnings: day?.warnings ?? [],
    startsAt: new Date(run.startedAt.getTime() + Math.min(elapsedSeconds, A_YEAR_IN_SECONDS) * 1000),
  };
}

/** Takes back a plan that was never frozen, so that the run is as if it had not been asked for. */
export async function withdrawReplan({ db }: Context, runId: string, planId: string): Promise<void> {
  await transact(db, async (tx) => {
    await lockPlansOf(tx, runId);
    await removeUnfrozenPlan(tx, planId);
    await touchRun(tx, runId);
  });
}

/** The whole day's problem with the dispatcher's changes, if there are any. The other sites stay as they were frozen. */
async function changedDay(context: Context, run: Run, replan: Replan, plan: PlanInHand): Promise<Frozen | undefined> {
  const { addSiteIds, closeSiteIds } = replan;
  if (addSiteIds.length + closeSiteIds.length === 0) return undefined;
  const closed = new Set(closeSiteIds);
  const sites = run.problem.sites.map((site) => (closed.has(site.id) ? { ...site, open: [] } : site));
  const day: Problem = { ...run.problem, sites };
  if (addSiteIds.length === 0) return { problem: day, warnings: [] };

  const { db } = context;
  const depot = await readDepot(db, run.depotId);
  const first = await readPlan(context, run.planId);
  const travel = day.travel.kind === "matrix" ? travelOf(depot, first.request) : day.travel;
  const stored = await findSites(db, depot.id, { ids: addSiteIds });
  const occasion = { depot, goal: day.goal, travel, date: run.date, startsAt: run.startedAt };
  const added = await problemSites(context, stored, occasion);
  const byId = new Map([...sites, ...added.sites].map((site) => [site.id, site]));
  const { problem, warnings } = await onRoads(context, plan, { ...day, travel, sites: [...byId.values()] });
  return { problem, distributionsVersion: added.distributionsVersion, warnings: [...added.warnings, ...warnings] };
}
