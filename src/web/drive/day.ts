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
  step: Step | { action: "wait" };
  progress: CrewProgress;
  /** This crew's reports that still count, oldest first. */
  said: Report[];
  /** The stops of its tour that no crew has reported on, in order. */
  ahead: Site[];
  siteOf: (siteId: string) => Site;
}

export function dayOf(run: SavedRun, bundle: Bundle): Day {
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
    step: withServiceWord(nextStep(input), bundle),
    progress: crews.find((crew) => crew.crewId === crewId) ?? crews[0],
    said: standingReports(input.reports).filter((report) => (report.crewId ?? crewId) === crewId),
    ahead: stops.filter(({ siteId }) => !reported.has(siteId)).map(({ siteId }) => siteOf(siteId)),
    siteOf,
  };
}

/** Only the service can know that the run was closed, or that a new plan is being made. */
function withServiceWord(own: Step, { step }: Bundle): Day["step"] {
  if (own.action === "finish" && own.reason === "quotaMet") return own;
  return step.action === "wait" || (step.action === "finish" && step.reason === "closed") ? step : own;
}
