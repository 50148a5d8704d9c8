import { isOfSite } from "../../../model/report-kinds.js";
import type { Report } from "../../../model/report.js";
import type { CrewProgress, Progress } from "../../../rules/progress.js";
import { ownReports } from "../believed-reports.js";
import { lastWordsOf } from "../last-words.js";
import type { Run } from "../load-run.js";
import type { ReplanRequest } from "./replan-request.js";

/**
 * No crew is sent to a site that has a report. These are the reports that are no longer to keep them away: from a site
 * that is asked for again, or that a crew which is taken out leaves unfinished.
 */
export function reportsToReopen(run: Run, { crews }: Progress, request: ReplanRequest): string[] {
  const words = [...lastWordsOf(run).values()];
  const isLeaving = ({ crewId }: CrewProgress): boolean => request.takeOutCrewIds.includes(crewId);
  const unfinished = crews.filter(isLeaving).flatMap((crew) => leftBy(run, crew, ownReports(words, crew.crewId)));
  const siteIds = new Set([...request.visitSiteIds, ...unfinished]);
  for (const siteId of crews.flatMap((crew) => (isLeaving(crew) ? [] : inHandOf(crew)))) siteIds.delete(siteId);
  for (const { kind, siteId } of words) if (kind === "served") siteIds.delete(siteId);

  const toReopen = run.reports.filter((report) => isOfSite(report) && siteIds.has(report.siteId));
  return toReopen.map(({ id }) => id);
}

/** What it has in hand, the offers that it has gathered, and the rest at required sites. */
function leftBy({ problem }: Run, crew: CrewProgress, lastWords: readonly Report[]): string[] {
  const keepsOffers = problem.goal.kind === "complete" && problem.goal.selection === "deferred";
  const required = new Set(problem.sites.filter((site) => site.required).map(({ id }) => id));
  const open = lastWords.filter(
    ({ kind, siteId, atLeast }) => kind === "visited" && (keepsOffers || (atLeast && required.has(siteId))),
  );
  return [...inHandOf(crew), ...open.map(({ siteId }) => siteId)];
}

function inHandOf({ step, returnsTo }: CrewProgress): string[] {
  return step.action === "serve" ? [step.siteId] : returnsTo === undefined ? [] : [returnsTo];
}
