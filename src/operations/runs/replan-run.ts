import { z } from "zod";
import { InputError } from "../../model/input-error.js";
import { PROBLEM_LIMITS } from "../../model/limits.js";
import { idSchema } from "../../model/scalars.js";
import { transact, type Transaction } from "../../store/database.js";
import { lockPlansOf } from "../../store/runs/lock-run.js";
import type { PlanReceipt } from "../../store/plans/plan-summary.js";
import { findSites } from "../../store/sites/find-sites.js";
import type { Context } from "../context.js";
import { SERVICE_LIMITS } from "../limits.js";
import { Refusal } from "../refusal.js";
import { requireSites } from "../sites/require-sites.js";
import { appendPlan, isBeingReplanned } from "./append-plan.js";
import { isStillOut } from "./crews-out.js";
import { loadRun, type Run } from "./load-run.js";
import { ruledProgress } from "./run-state.js";
import { touchRun } from "./touch-run.js";

const siteIdsSchema = z.array(idSchema).max(PROBLEM_LIMITS.sites).default([]);

export const replanRequestSchema = z.strictObject({
  addSiteIds: siteIdsSchema.describe("Sites of the depot to take in as they are now, or to open again."),
  closeSiteIds: siteIdsSchema.describe("Sites that no crew is to be sent to for the rest of this run."),
  crewIds: z.array(idSchema).min(1).max(PROBLEM_LIMITS.crews).optional().describe("Default: all that are still out."),
});

export type ReplanRequest = z.infer<typeof replanRequestSchema>;

/** Queues a plan for what is left of the quota, from where the crews stand. They wait until it is ready. */
export function replanRun(context: Context, id: string, request: ReplanRequest): Promise<PlanReceipt> {
  return transact(context.db, async (tx) => {
    await lockPlansOf(tx, id);
    const run = await loadRun(context, tx, id);
    await checkAgainstRun(tx, run, request);
    if (run.closedAt) throw new Refusal("conflict", "The run is closed.");
    if (isBeingReplanned(run))
      throw new Refusal("conflict", "A new plan for this run is being made. Wait, or cancel it.");
    if (run.replans.length >= SERVICE_LIMITS.replansPerRun) {
      throw new Refusal("conflict", `A run may be replanned at most ${SERVICE_LIMITS.replansPerRun} times.`);
    }
    const stillOut = ruledProgress(run).crews.filter(isStillOut);
    const crewIds = stillOut.map(({ crewId }) => crewId).filter((crewId) => request.crewIds?.includes(crewId) ?? true);
    if (crewIds.length === 0) throw new Refusal("conflict", "The quota is met, or the shift is over: nothing is left.");

    const planId = await appendPlan(tx, run, { ...request, cause: "dispatcher", crewIds }, context.now());
    await touchRun(tx, id);
    return { id: planId, status: "queued" };
  });
}

async function checkAgainstRun(tx: Transaction, run: Run, request: ReplanRequest): Promise<void> {
  const { addSiteIds, closeSiteIds, crewIds = [] } = request;
  await requireSites(tx, run.depotId, addSiteIds, (index) => `addSiteIds[${index}]`);
  const [inRun, added] = [new Set(run.problem.sites.map(({ id }) => id)), new Set(addSiteIds)];
  const done = run.problem.goal.kind === "complete" ? await doneAmong(tx, run.depotId, addSiteIds) : undefined;
  const issues = [
    ...addSiteIds.flatMap((id, index) =>
      done?.has(id) ? { field: `addSiteIds[${index}]`, message: `the job at "${id}" is done: reopen it first` } : [],
    ),
    ...closeSiteIds.flatMap((id, index) => {
      const field = `closeSiteIds[${index}]`;
      if (added.has(id)) return { field, message: `"${id}" is also among addSiteIds` };
      return inRun.has(id) ? [] : { field, message: `the run has no site "${id}"` };
    }),
    ...crewIds.flatMap((id, index) =>
      run.tours.some(({ tour }) => tour.crewId === id)
        ? []
        : { field: `crewIds[${index}]`, message: `the run has no crew "${id}"` },
    ),
  ];
  if (issues.length > 0) throw new InputError(issues);
}

async function doneAmong(tx: Transaction, depotId: string, siteIds: string[]): Promise<Set<string>> {
  const done = await findSites(tx, depotId, { ids: siteIds, done: true });
  return new Set(done.map(({ id }) => id));
}
