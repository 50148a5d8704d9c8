import { isOutage, isRace } from "../../store/database-errors.js";
import { transact, type Transaction } from "../../store/database.js";
import { findUnsettledRuns } from "../../store/runs/find-unsettled-runs.js";
import { lockPlansOf } from "../../store/runs/lock-run.js";
import type { RunState } from "../../store/runs/run-state.js";
import { updateRunState } from "../../store/runs/update-run-state.js";
import { replaceSiteProblems } from "../../store/site-problems/replace-site-problems.js";
import type { Context } from "../context.js";
import { unlessDeleted } from "../refusal.js";
import { recordRunFinished } from "../webhooks/record-event.js";
import { appendPlan } from "./replan/append-plan.js";
import { needsExtension } from "./replan/extension.js";
import { loadRun, type Run } from "./load-run.js";
import { raisedProblems } from "./raised-problems.js";
import { pendingReplanOf, ruledProgress, stateOf } from "./run-state.js";
import { storeLessons } from "./store-lessons.js";
import { settleSoon } from "./touch-run.js";

/**
 * The outcome worker's job: reports become observations and problems, and by the rules the run finishes, reopens or is extended.
 * It takes the run's row only in its last step, so that no driver's report waits for it.
 */
export async function settleRun(context: Context, id: string): Promise<void> {
  await transact(context.db, async (tx) => {
    await lockPlansOf(tx, id);
    const run = await loadRun(context, tx, id).catch(unlessDeleted);
    if (!run || run.revision === run.settledRevision) return;
    const ruled = ruledProgress(run);
    const state = stateOf(run, ruled);
    await storeLessons(tx, run, state.status === "finished");
    await replaceSiteProblems(tx, run, raisedProblems(run));

    const toExtend = ruled.crews.filter((crew) => needsExtension(run, ruled, crew)).map(({ crewId }) => crewId);
    if (toExtend.length > 0 && !run.closedAt && !pendingReplanOf(run)) {
      await appendPlan(
        tx,
        run,
        { cause: "extension", crewIds: toExtend, addSiteIds: [], closeSiteIds: [] },
        context.now(),
      );
    }
    await storeState(tx, run, state, context.now());
  });
}

/**
 * Settles each of the depot's runs that has reports which the outcome worker has not seen. One that cannot be settled
 * must not fail every plan of its depot from then on, so it gives a warning.
 */
export async function settleDepotRuns(context: Context, depotId: string): Promise<string[]> {
  const warnings: string[] = [];
  for (const id of await findUnsettledRuns(context.db, depotId)) {
    await settleRun(context, id).catch((error: unknown) => {
      if (isRace(error) || isOutage(error)) throw error;
      context.log.error({ err: error, runId: id }, "Could not settle a run");
      warnings.push(`The latest reports of run ${id} could not be learned from. The service's log says why.`);
    });
  }
  return warnings;
}

async function storeState(tx: Transaction, run: Run, state: RunState, now: Date): Promise<void> {
  const finishedAt = state.status === "finished" ? (run.finishedAt ?? now) : null;
  if (state.finishReason && !run.finishedAt) await recordRunFinished(tx, run, state.finishReason, now);
  const { isBehind } = await updateRunState(tx, { ...run, finishedAt }, state);
  // Reports that came meanwhile counted on this job, and asked for none of their own.
  if (isBehind) await settleSoon(tx, run.id);
}
