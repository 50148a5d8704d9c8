import { z } from "zod";
import type { Site } from "../../model/site.js";
import { transact, type Transaction } from "../../store/database.js";
import { changeSchema, figuresOf, type ByHand } from "../../store/plans/by-hand.js";
import { findOpenRunOf } from "../../store/plans/find-open-run.js";
import type { StoredPlan } from "../../store/plans/find-plan.js";
import { insertPlan } from "../../store/plans/insert-plan.js";
import { lockPlan } from "../../store/plans/lock-plan.js";
import type { PlanSummary } from "../../store/plans/plan-summary.js";
import { storeFrozen, type Frozen } from "../../store/plans/store-frozen.js";
import { supersedePlan } from "../../store/plans/supersede-plan.js";
import type { Context } from "../context.js";
import { endPlanIn } from "../plans/end-plan.js";
import { enqueuePlan } from "../plans/plan-job.js";
import { readPlan, readProblem, readReadyPlan } from "../plans/read-plans.js";
import type { ShownPlan } from "../plans/shown-plan.js";
import { changedMeanwhile, Refusal } from "../refusal.js";
import { applyChange } from "./apply-change.js";
import { arrangedProblem, arrangementOf } from "./arrangement.js";
import { withAddedSites } from "./with-added-sites.js";

const CHANGES_PER_REQUEST = 200;

export const changeRequestSchema = z
  .strictObject({
    changes: z.array(changeSchema).max(CHANGES_PER_REQUEST).default([]).describe("Made one after another."),
    replan: z
      .boolean()
      .default(false)
      .describe("Then plan all but the pinned stops anew. The answer is a queued plan."),
  })
  .refine(({ changes, replan }) => replan || changes.length > 0, {
    path: ["changes"],
    message: "must have a change, unless replan is true",
  });

export type ChangeRequest = z.infer<typeof changeRequestSchema>;

/** Makes a new plan of a ready one, which it supersedes. Given tours need no search, so it is ready at once. */
export async function changePlan(context: Context, id: string, asked: ChangeRequest): Promise<ShownPlan> {
  const { db } = context;
  const old = await readReadyPlan(db, id, "changed");
  await refuseUnlessChangeable(db, old.summary);
  const wasDropped = old.byHand?.dropped ?? [];
  const whole = await withAddedSites(context, old, await readProblem(db, id), asked.changes);

  const arrangement = arrangementOf(
    whole,
    old.result,
    wasDropped.map((site) => site.id),
  );
  asked.changes.forEach((change, index) => applyChange(whole, arrangement, change, `changes[${index}]`));
  const problem = arrangedProblem(whole, arrangement, asked.replan);
  const dropped = whole.sites.filter((site) => arrangement.dropped.has(site.id));
  const firstWarnings = old.byHand?.firstWarnings ?? old.result.warnings;
  const byHand: ByHand = { ...asked, before: figuresOf(old.result.forecast, wasDropped), firstWarnings, dropped };

  const warnings = warningsOf(old, dropped);
  const problemJson = JSON.stringify(problem);
  const options = { seed: old.request.seed, effort: "quick" as const };
  const result = asked.replan
    ? undefined
    : await context.threads.run("plan", { problemJson, options }, { lane: "short" });
  const newId = await transact(db, async (tx) => {
    await lockPlan(tx, id);
    await refuseUnlessChangeable(tx, old.summary);
    const made = await storeSuccessor(tx, old, { problem, warnings }, byHand, context.now());
    if (result)
      await endPlanIn(
        tx,
        made,
        { status: "ready", result: { ...result, warnings: [...warnings, ...result.warnings] } },
        context.now(),
      );
    else await enqueuePlan(tx, made, old.request, { sites: problem.sites.length, crews: arrangement.orders.size });
    return made;
  });
  return readPlan(context, newId);
}

export async function refuseUnlessChangeable(db: Transaction, { id, runId, supersededBy }: PlanSummary): Promise<void> {
  if (supersededBy) throw changedMeanwhile();
  if (runId ?? (await findOpenRunOf(db, id))) {
    throw new Refusal("conflict", "The plan is being driven, and a run under way changes only by a replan.");
  }
}

/** What freezing said of the first plan still holds. The planner cannot know of a required site that was dropped. */
function warningsOf({ warnings, byHand }: StoredPlan, dropped: readonly Site[]): string[] {
  const about = (sites: readonly Site[] = []): string[] =>
    sites
      .filter(({ required }) => required)
      .map(({ id, name }) => `"${name ?? id}" must be visited, and has been dropped.`);
  const outdated = about(byHand?.dropped);
  return [...warnings.filter((warning) => !outdated.includes(warning)), ...about(dropped)];
}

async function storeSuccessor(
  tx: Transaction,
  old: StoredPlan,
  frozen: Frozen,
  byHand: ByHand,
  now: Date,
): Promise<string> {
  const { id: supersedesId, date, startsAt, distributionsVersion } = old.summary;
  const plan = { request: old.request, date, startsAt: new Date(startsAt), createdAt: now, supersedesId, byHand };
  const id = await insertPlan(tx, plan);
  if (!(await supersedePlan(tx, supersedesId, id))) throw changedMeanwhile();
  await storeFrozen(tx, id, { ...frozen, distributionsVersion });
  return id;
}
