import { transact } from "../../store/database.js";
import { lockPlan } from "../../store/plans/lock-plan.js";
import { insertRun } from "../../store/runs/insert-run.js";
import { updateRunState } from "../../store/runs/update-run-state.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { localDateOf } from "../local-time.js";
import { depotRequestOf, readPlanSummary, readReadyPlan } from "../plans/read-plans.js";
import { changedMeanwhile, Refusal } from "../refusal.js";
import { makeLink } from "./crew-link.js";
import { loadRun } from "./load-run.js";
import { stateOf } from "./run-state.js";
import { settleDepotRuns } from "./settle-run.js";
import type { StartedRun } from "./shown-run.js";
import { startingDay } from "./starting-day.js";
import { touchRun } from "./touch-run.js";

/** Starts a run of a ready plan, with a link for each crew. A plan may be driven any number of times. */
export async function startRun(
  context: Context,
  planId: string,
  { startedAt: asked, origin }: { startedAt?: string; origin: string },
): Promise<StartedRun> {
  const ready = await readReadyPlan(context.db, planId, "driven");
  const [plan, request] = [ready.summary, depotRequestOf(ready)];
  if (plan.runId) throw new Refusal("conflict", `The plan was made for the rest of run ${plan.runId}.`);
  // The jobs that other crews have done count, even if the outcome worker is behind.
  if (plan.goal.kind === "complete") await settleDepotRuns(context, request.depotId);

  return transact(context.db, async (tx) => {
    await lockPlan(tx, planId);
    if ((await readPlanSummary(tx, planId)).supersededBy) throw changedMeanwhile();
    const depot = await readDepotWithoutTravel(tx, request.depotId);
    const now = context.now();
    const isForLaterDay = plan.date > localDateOf(now, depot.timeZone);
    const startedAt = new Date(asked ?? (isForLaterDay ? plan.startsAt : now));
    const date = localDateOf(startedAt, depot.timeZone);
    const day = await startingDay(context, tx, plan, { depot, request, date, startsAt: startedAt });

    const id = await insertRun(tx, { depotId: depot.id, planId, date, startedAt, ...day, createdAt: now });
    const run = await loadRun(context, tx, id);
    const state = stateOf(run);
    await updateRunState(tx, run, state);
    if (state.progress.crews.some(({ step }) => step.action !== "visit")) await touchRun(tx, id);

    const crews = [];
    for (const { crewId, step } of state.progress.crews) {
      crews.push({ ...(await makeLink(context, tx, run, { crewId, origin })), step });
    }
    const alone = crews.length === 1 && crews[0];
    return { id, planId, startedAt: startedAt.toISOString(), ...alone, crews, warnings: day.warnings };
  });
}
