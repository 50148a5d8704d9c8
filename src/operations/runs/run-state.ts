// A run's state is a pure function of its plans and reports: each crew drives its newest tour, by the same rules as
// everywhere, against the whole day's quota and all of the day's reports. So a report that comes late, twice or out of
// order counts just the same, whichever plan its crew was on.
import type { Step } from "../../model/step.js";
import { progressOf, type CrewProgress, type Progress } from "../../rules/progress.js";
import type { RunProgress, RunState, RunStep } from "../../store/runs/run-state.js";
import type { Replan } from "../../store/runs/run.js";
import { PENDING } from "../../store/plans/plan-summary.js";
import { crewDaysOf } from "./crew-days.js";
import { isStillOut, isTakenOut } from "./crews-out.js";
import { needsExtension } from "./replan/extension.js";
import type { Run } from "./load-run.js";

/** What the rules alone make of the run. */
export function ruledProgress(run: Run): Progress {
  const { problem, tours, reports, startedAt } = run;
  const plan = { tours: tours.map(({ tour }) => tour) };
  return progressOf({ problem, plan, reports, startedAt: startedAt.toISOString() });
}

/** That, with what only the service knows: the run's closing, its pending plans, and the crews that are out of it. */
export function progressOfRun(run: Run, ruled = ruledProgress(run)): RunProgress {
  const crews = ruled.crews.map((crew, index) => ({
    ...crew,
    step: { ...stepOf(run, ruled, crew), planId: run.tours[index].planId },
  }));
  // A crew that is being brought in has no step yet.
  const awaitsCrew = !run.closedAt && Boolean(pendingReplanOf(run)?.bringInCrews?.length);
  return { ...ruled, finished: !awaitsCrew && crews.every(({ step }) => step.action === "finish"), crews };
}

export function stateOf(run: Run, ruled = ruledProgress(run)): RunState {
  const progress = progressOfRun(run, ruled);
  const planIds = [run, ...run.replans.filter(({ status }) => status === "ready")].map(({ planId }) => planId);
  const crewDays = crewDaysOf(run, progress);
  if (!progress.finished) return { status: "active", planIds, progress, crewDays };
  const realSeconds = crewDays.reduce((sum, { seconds }) => sum + seconds, 0);
  return { status: "finished", finishReason: reasonOf(run, progress), planIds, progress, crewDays, realSeconds };
}

/** A run has one at most. */
export function pendingReplanOf({ replans }: Run): Replan | undefined {
  return replans.find(({ status }) => PENDING.includes(status));
}

export function stepOfCrew({ crews }: RunProgress, crewId: string | undefined): RunStep {
  return (crews.find((crew) => crew.crewId === crewId) ?? crews[0]).step;
}

function stepOf(run: Run, ruled: Progress, crew: CrewProgress): Step | { action: "wait" } {
  const { step, crewId } = crew;
  if (isTakenOut(run, crewId)) return { action: "finish", reason: "closed" };
  if (run.closedAt) {
    const wasOver = step.action === "finish" && !needsExtension(run, ruled, crew);
    return wasOver ? step : { action: "finish", reason: ruled.quotaMet ? "quotaMet" : "closed" };
  }
  if (step.action === "serve") return step;
  const pending = pendingReplanOf(run);
  return (pending && waitsFor(pending, crew)) || needsExtension(run, ruled, crew) ? { action: "wait" } : step;
}

/** A crew that has finished meanwhile need not wait, unless the plan may give it more to do than it had. */
function waitsFor({ crewIds, takeOutCrewIds = [], visitSiteIds = [] }: Replan, crew: CrewProgress): boolean {
  const mayGetMore = takeOutCrewIds.length + visitSiteIds.length > 0;
  return [...crewIds, ...takeOutCrewIds].includes(crew.crewId) && (isStillOut(crew) || mayGetMore);
}

function reasonOf(run: Run, { quotaMet, crews }: RunProgress): RunState["finishReason"] {
  if (quotaMet) return "quotaMet";
  const reasons = crews.map(({ crewId, step }) => !isTakenOut(run, crewId) && step.action === "finish" && step.reason);
  return (["closed", "shiftOver", "full"] as const).find((reason) => reasons.includes(reason)) ?? "exhausted";
}
