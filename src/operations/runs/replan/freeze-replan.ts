import type { Problem } from "../../../model/problem.js";
import type { CrewProgress } from "../../../rules/progress.js";
import { transact } from "../../../store/database.js";
import type { Frozen } from "../../../store/plans/store-frozen.js";
import { lockPlansOf } from "../../../store/runs/lock-run.js";
import { removeUnfrozenPlan } from "../../../store/runs/remove-unfrozen-plan.js";
import type { Replan } from "../../../store/runs/run.js";
import type { Context } from "../../context.js";
import type { PlanInHand } from "../../plans/frozen.js";
import { loadRun, withReceived, type Run } from "../load-run.js";
import { ruledProgress } from "../run-state.js";
import { withTakenOut } from "../run-tours.js";
import { settleDepotRuns } from "../settle-run.js";
import { touchRun } from "../touch-run.js";
import { changedDay } from "./changed-day.js";
import { isTakenOut } from "../crews-out.js";
import { needsExtension } from "./extension.js";
import { clockOfRun } from "./incoming-crews.js";
import { restOfDay } from "./rest-of-day.js";

/** Makes the problem for the rest of a run, or none for an extension that a correction has since made needless. */
export async function freezeReplan(context: Context, runId: string, plan: PlanInHand): Promise<Frozen | undefined> {
  // What other runs' crews have done counts, even if the outcome worker is behind.
  await settleDepotRuns(context, plan.request.depotId);
  const run = await loadRun(context, context.db, runId);
  const replan = run.replans.find(({ planId }) => planId === plan.id);
  if (!replan) return undefined;
  const before = ruledProgress(run);
  const isWanted = (crew: CrewProgress): boolean =>
    replan.crewIds.includes(crew.crewId) && (replan.cause === "dispatcher" || needsExtension(run, before, crew));
  if (replan.cause === "extension" && !before.crews.some(isWanted)) return undefined;

  const { problem: day, ...said } = await changedDay(context, run, before, { ...replan, plan });
  const changed = asIfReady(run, replan, day);
  const ruled = ruledProgress(changed);
  // A crew that was sent home, or kept there, has lost the time since its last report.
  const atHome = before.crews.filter(
    (crew) => isTakenOut(run, crew.crewId) || (crew.step.action === "finish" && !needsExtension(run, before, crew)),
  );
  const now = clockOfRun(run, before, context.now());
  const crews = ruled.crews.filter(isWanted).map((crew) => {
    const comesBack = atHome.some(({ crewId }) => crewId === crew.crewId);
    return comesBack ? { ...crew, elapsedSeconds: Math.max(now, crew.elapsedSeconds) } : crew;
  });
  return {
    ...said,
    problem: restOfDay(changed, ruled, crews),
    fromSiteIds: crews.flatMap(({ siteId, returnsTo }) => returnsTo ?? siteId ?? []),
    dayProblem: day === run.problem ? undefined : day,
  };
}

/** The run with all that the replan changes but its tours. */
function asIfReady(run: Run, replan: Replan, problem: Problem): Run {
  const replans = run.replans.map((each): Replan => (each === replan ? { ...each, status: "ready" } : each));
  const tours = withTakenOut(run.tours, replan.takeOutCrewIds).map((driven) =>
    replan.crewIds.includes(driven.tour.crewId) ? { ...driven, isTakenOut: false } : driven,
  );
  return withReceived({ ...run, problem, replans, tours }, run.received);
}

/** Takes back a plan that was never frozen, so that the run is as if it had not been asked for. */
export async function withdrawReplan({ db }: Context, runId: string, planId: string): Promise<void> {
  await transact(db, async (tx) => {
    await lockPlansOf(tx, runId);
    await removeUnfrozenPlan(tx, planId);
    await touchRun(tx, runId);
  });
}
