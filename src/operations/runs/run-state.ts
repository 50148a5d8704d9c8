// A run's state is a pure function of its plans and reports: each crew drives its newest tour, by the same rules as
// everywhere, against the whole day's quota and all of the day's reports. So a report that comes late, twice or out of
// order counts just the same, whichever plan its crew was on.
import type { Step } from "../../model/step.js";
import { progressOf, type CrewProgress, type Progress } from "../../rules/progress.js";
import { PENDING } from "../../store/plans/plan-summary.js";
import { isStillOut } from "./crews-out.js";
import { needsExtension } from "./extension.js";
import type { Run } from "./load-run.js";
import { routesOfRun } from "./run-routes.js";
import type { RunProgress, RunState, RunStep } from "./shown-run.js";

/** What the rules alone make of the run. */
export function ruledProgress(run: Run): Progress {
  const { problem, tours, reports, startedAt } = run;
  const plan = { tours: tours.map(({ tour }) => tour) };
  return progressOf({ problem, plan, reports, startedAt: startedAt.toISOString() }, routesOfRun(run));
}

export function stateOf(run: Run, ruled = ruledProgress(run)): RunState {
  const crews = ruled.crews.map((crew, index) => ({
    ...crew,
    step: { ...stepOf(run, ruled, crew), planId: run.tours[index].planId },
  }));
  const finished = crews.every(({ step }) => step.action === "finish");
  const progress = { ...ruled, finished, crews };
  const planIds = [run, ...run.replans.filter(({ status }) => status === "ready")].map(({ planId }) => planId);
  if (!finished) return { status: "active", planIds, progress };
  const realSeconds = realSecondsOf(run, ruled);
  return { status: "finished", finishReason: reasonOf(progress), planIds, progress, realSeconds };
}

export function stepOfCrew({ crews }: RunProgress, crewId: string | undefined): RunStep {
  return (crews.find((crew) => crew.crewId === crewId) ?? crews[0]).step;
}

function stepOf(run: Run, ruled: Progress, crew: CrewProgress): Step | { action: "wait" } {
  const { step, crewId } = crew;
  if (run.closedAt) {
    const wasOver = step.action === "finish" && !needsExtension(run, ruled, crew);
    return wasOver ? step : { action: "finish", reason: ruled.quotaMet ? "quotaMet" : "closed" };
  }
  if (step.action === "serve" || !isStillOut(crew)) return step;
  const isBeingReplanned = run.replans.some(
    ({ status, crewIds }) => PENDING.includes(status) && crewIds.includes(crewId),
  );
  return isBeingReplanned || needsExtension(run, ruled, crew) ? { action: "wait" } : step;
}

function reasonOf({ quotaMet, crews }: RunProgress): RunState["finishReason"] {
  const reasons = crews.map(({ step }) => step.action === "finish" && step.reason);
  if (quotaMet) return "quotaMet";
  return (["closed", "shiftOver"] as const).find((reason) => reasons.includes(reason)) ?? "exhausted";
}

/** Nobody reports the way home, so that leg is the model's. */
function realSecondsOf(run: Run, { crews }: Progress): number {
  const routes = routesOfRun(run);
  return crews.reduce((sum, { siteId, elapsedSeconds }, index) => {
    const place = siteId === undefined ? undefined : routes[index].placeOf.get(siteId);
    const home = place === undefined ? 0 : routes[index].homeSeconds(place);
    return sum + elapsedSeconds + (home < Infinity ? home : 0);
  }, 0);
}
