import type { Crew } from "../../model/crew.js";
import type { Report } from "../../model/report.js";
import type { Site } from "../../model/site.js";
import type { Step } from "../../model/step.js";
import type { Bundle } from "../../operations/runs/shown-run.js";
import { nextStep } from "../../rules/next-step.js";
import { progressOf, type CrewProgress } from "../../rules/progress.js";
import { standingReports } from "../../rules/standing-reports.js";
import { reportsOf, type SavedRun } from "./offline/saved-run.js";

/** A crew's day so far, worked out on the phone. */
export interface Day {
  bundle: Bundle;
  crew: Crew;
  step: Step | { action: "wait" };
  progress: CrewProgress;
  /** This crew's reports that still count, oldest first. */
  said: Report[];
  /** The stops of its tour that no crew has reported on, in order. */
  ahead: Site[];
  siteOf: (siteId: string) => Site;
}

export function dayOf(run: SavedRun, bundle: Bundle, isOnline: boolean): Day {
  const { crewId } = run.link;
  const { problem, plan, startedAt } = bundle;
  const input = { problem, plan, startedAt, crewId, reports: reportsOf(run) };
  const { crews, reportedSiteIds } = progressOf(input);
  const sites = new Map(problem.sites.map((site) => [site.id, site]));
  const siteOf = (id: string): Site => sites.get(id) ?? { id };
  const reported = new Set(reportedSiteIds);
  const stops = plan.tours.find((tour) => tour.crewId === crewId)?.stops ?? [];
  return {
    bundle,
    crew: problem.crews?.find(({ id }) => id === crewId) ?? { id: crewId },
    step: withServiceWord(nextStep(input), run, bundle, isOnline),
    progress: crews.find((crew) => crew.crewId === crewId) ?? crews[0],
    said: standingReports(input.reports).filter((report) => (report.crewId ?? crewId) === crewId),
    ahead: stops.filter(({ siteId }) => !reported.has(siteId)).map(({ siteId }) => siteOf(siteId)),
    siteOf,
  };
}

/**
 * Only the service can know that the run was closed, or that a new plan is being made. With no signal no new plan can
 * come, so the crew keeps to the one that it has.
 */
function withServiceWord(own: Step, run: SavedRun, { step }: Bundle, isOnline: boolean): Day["step"] {
  const reason = own.action === "finish" ? own.reason : undefined;
  if (reason === "quotaMet") return own;
  if (step.action === "finish" && step.reason === "closed") return step;
  // A tour that is used up may be extended, as soon as the service hears of it.
  const mayBeExtended = reason === "exhausted" && run.pending.some(({ refusal }) => refusal === undefined);
  return isOnline && (step.action === "wait" || mayBeExtended) ? { action: "wait" } : own;
}
