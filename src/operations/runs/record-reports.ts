import { tellsOfProblem } from "../../model/report-details.js";
import { isOfSite } from "../../model/report-kinds.js";
import type { Report } from "../../model/report.js";
import { transact, type Transaction } from "../../store/database.js";
import { appendReports } from "../../store/runs/append-reports.js";
import { lockReportsOf } from "../../store/runs/lock-run.js";
import type { RunProgress } from "../../store/runs/run-state.js";
import type { Context } from "../context.js";
import { requireSites } from "../sites/require-sites.js";
import { recordReportEvents } from "../webhooks/record-event.js";
import { admitReports } from "./admit-reports.js";
import { loadRun, withReceived, type Run } from "./load-run.js";
import { progressOfRun, stepOfCrew } from "./run-state.js";
import type { ReportAnswer } from "./shown-run.js";
import { settleNow, settleSoon } from "./touch-run.js";

/**
 * Appends the reports that are new, and answers with the next step. It accepts them also on a run that has finished or
 * was closed, since a phone may have been without signal. All else that follows is the outcome worker's job.
 */
export function recordReports(
  context: Context,
  runId: string,
  batch: readonly Report[],
  tokenCrewId?: string,
): Promise<ReportAnswer> {
  return transact(context.driversDb, async (tx) => {
    await lockReportsOf(tx, runId);
    const run = await loadRun(context, tx, runId);
    const { fresh, crewId } = admitReports(run, batch, tokenCrewId);
    await requireKnownSites(tx, run, fresh);

    const [reports, receivedAt] = [[...fresh.values()], context.now()];
    const received = reports.map((report) => ({ report, receivedAt, byCrew: tokenCrewId !== undefined }));
    const progress = progressOfRun(withReceived(run, [...run.received, ...received]));
    if (reports.length > 0) {
      await appendReports(tx, run, received);
      await recordReportEvents(tx, run, reports, receivedAt);
      if (isAwaited(run, progress) || reports.some(tellsOfProblem)) await settleNow(tx, runId);
      // A run that was behind already has a job on its way.
      else if (run.revision === run.settledRevision) await settleSoon(tx, runId);
    }
    return { step: stepOfCrew(progress, crewId), progress };
  });
}

/** Whether the run is to finish, reopen or be extended. */
function isAwaited({ finishedAt }: Run, { finished, crews }: RunProgress): boolean {
  return finished || finishedAt !== null || crews.some(({ step }) => step.action === "wait");
}

/**
 * A crew may go to any of the depot's sites, also one that its plan left out. It may unload or rest anywhere: a
 * place that is not known must not cost the report that the van is empty.
 */
async function requireKnownSites(tx: Transaction, run: Run, fresh: ReadonlyMap<number, Report>): Promise<void> {
  const { problem, reports } = run;
  const isKnown = ({ siteId }: Report): boolean =>
    problem.sites.some(({ id }) => id === siteId) ||
    reports.some((report) => report.siteId === siteId && isOfSite(report));
  const outside = [...fresh].filter(([, report]) => isOfSite(report) && !isKnown(report));
  const siteIds = outside.map(([, { siteId }]) => siteId);
  await requireSites(tx, run.depotId, siteIds, (at) => `reports[${outside[at][0]}].siteId`);
}
