import { windowsFrom } from "../../model/opening-hours.js";
import type { Problem } from "../../model/problem.js";
import { transact, type Transaction } from "../../store/database.js";
import type { Depot } from "../../store/depots/depot.js";
import { insertRun } from "../../store/runs/insert-run.js";
import { updateRunState } from "../../store/runs/update-run-state.js";
import { findSites } from "../../store/sites/find-sites.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { localDateOf } from "../local-time.js";
import { readPlanSummary } from "../plans/read-plans.js";
import { Refusal } from "../refusal.js";
import { makeLink } from "./crew-link.js";
import { loadRun } from "./load-run.js";
import { stateOf } from "./run-state.js";
import type { StartedRun } from "./shown-run.js";
import { touchRun } from "./touch-run.js";

/** Starts a run of a ready plan, with a link for each crew. A plan may be driven any number of times. */
export function startRun(
  context: Context,
  planId: string,
  { startedAt: asked, origin }: { startedAt?: string; origin: string },
): Promise<StartedRun> {
  return transact(context.db, async (tx) => {
    const plan = await readPlanSummary(tx, planId);
    if (plan.status !== "ready") throw new Refusal("conflict", `The plan is ${plan.status}, and so cannot be driven.`);
    if (plan.runId) throw new Refusal("conflict", `The plan was made for the rest of run ${plan.runId}.`);
    const depot = await readDepotWithoutTravel(tx, plan.depotId);
    const now = context.now();
    const isForLaterDay = plan.date > localDateOf(now, depot.timeZone);
    const startedAt = new Date(asked ?? (isForLaterDay ? plan.startsAt : now));
    const date = localDateOf(startedAt, depot.timeZone);

    const planned = await context.planCache.dayProblem(tx, planId);
    const isOnTime = startedAt.getTime() === Date.parse(plan.startsAt);
    const dayProblem = isOnTime ? undefined : await recountWindows(tx, depot, planned, startedAt);
    const id = await insertRun(tx, {
      depotId: depot.id,
      planId,
      date,
      startedAt,
      dayProblem,
      warnings: [],
      createdAt: now,
    });
    const run = await loadRun(context, tx, id);
    const state = stateOf(run);
    await updateRunState(tx, run, state);
    if (state.progress.crews.some(({ step }) => step.action !== "visit")) await touchRun(tx, id);

    const crews = [];
    for (const { crewId, step } of state.progress.crews) {
      crews.push({ ...(await makeLink(context, tx, run, { crewId, origin })), step });
    }
    return { id, planId, startedAt: startedAt.toISOString(), ...(crews.length === 1 && crews[0]), crews };
  });
}

/** Sites close by the clock on the wall, so a run that sets out late has less time in each window. */
async function recountWindows(
  tx: Transaction,
  depot: Depot,
  problem: Problem,
  startedAt: Date,
): Promise<Problem | undefined> {
  const ids = problem.sites.filter(({ open }) => open).map(({ id }) => id);
  if (ids.length === 0) return undefined;
  const stored = await findSites(tx, depot.id, { ids });
  const windowsOf = windowsFrom(startedAt, depot.timeZone);
  const windows = new Map(stored.map(({ id, openingHours }) => [id, openingHours && windowsOf(openingHours)]));
  // A site that has since been deleted has no hours to go by, and counts as closed.
  const sites = problem.sites.map((site) =>
    site.open ? { ...site, open: windows.has(site.id) ? windows.get(site.id) : [] } : site,
  );
  return { ...problem, sites };
}
