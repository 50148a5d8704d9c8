import type { Report } from "../../model/report.js";
import type { Transaction } from "../../store/database.js";
import { queryIn } from "../../store/query.js";
import type { Context } from "../context.js";
import { requireSites } from "../sites/require-sites.js";
import { admitReports } from "./admit-reports.js";
import { appendReports } from "./append-reports.js";
import { loadRun, type Run } from "./load-run.js";
import { stateOf, stepOfCrew } from "./run-state.js";
import type { ReportAnswer, RunProgress } from "./shown-run.js";
import { GATHER_MILLISECONDS } from "./touch-run.js";

/**
 * Appends the reports that are new, and answers with the next step. It accepts them also on a run that has finished or
 * was closed, since a phone may have been without signal. All else that follows is the outcome worker's job.
 */
export async function recordReports(
  context: Context,
  runId: string,
  batch: readonly Report[],
  tokenCrewId?: string,
): Promise<ReportAnswer> {
  const { lane, recentRuns } = context;

  /** Stores nothing, and gives no answer, if the run is no longer as given. `mayBeOld`: it was not read just now. */
  async function tryToRecord(db: Transaction, run: Run, mayBeOld = false): Promise<ReportAnswer | undefined> {
    const { fresh, crewId } = admitReports(run, batch, tokenCrewId);
    const reports = [...fresh.values()];
    const now = context.now();
    const next = withReports(run, reports, now);
    const { progress } = stateOf(next);
    const answer = { step: stepOfCrew(progress, crewId), progress };
    if (reports.length === 0) return mayBeOld ? undefined : answer;
    await requireKnownSites(db, run, fresh);
    const append = { run, reports, receivedAt: now, jobAfterMs: settleAfterMs(run, progress, now) };
    if (db !== lane.db) return (await appendReports(queryIn(db), [append]))[0] ? answer : undefined;
    // A fault may be that of another driver's report in the same statement. One's own comes again in the last try.
    if (!(await lane.append(append).catch(() => false))) return undefined;
    recentRuns.set(runId, next);
    return answer;
  }

  // Each try costs more round trips than the last. Only a run that was read just now may refuse a report.
  const recent = recentRuns.get(runId);
  let answer = recent && (await tryToRecord(lane.db, recent, true).catch(() => undefined));
  answer ??= await tryToRecord(lane.db, await loadRun(context, lane.db, runId));
  while (!answer) {
    answer = await context.db.$transaction(async (tx) => {
      // The lock has its own statement, so that the next sees what the last holder wrote.
      await tx.$executeRaw`SELECT FROM "Run" WHERE id = ${runId}::uuid FOR NO KEY UPDATE`;
      return tryToRecord(tx, await loadRun(context, tx, runId));
    });
  }
  return answer;
}

/** The run as `appendReports` leaves it. */
function withReports(run: Run, reports: Report[], now: Date): Run {
  return {
    ...run,
    revision: run.revision + 1,
    reports: [...run.reports, ...reports],
    received: [...run.received, ...reports.map((report) => ({ report, receivedAt: now.getTime() }))],
  };
}

/** When the outcome worker is to look at the run. null: the run is already behind, and so has a job on its way. */
function settleAfterMs(run: Run, { finished, crews }: RunProgress, now: Date): number | null {
  const isAwaited = finished || run.finishedAt !== null || crews.some(({ step }) => step.action === "wait");
  if (isAwaited) return 0;
  if (run.revision > run.settledRevision) return null;
  const { lone, stream } = GATHER_MILLISECONDS;
  return now.getTime() - (run.received.at(-1)?.receivedAt ?? 0) < stream ? stream : lone;
}

/** A crew may go to any of the depot's sites, also one that its plan left out. */
async function requireKnownSites(tx: Transaction, run: Run, fresh: ReadonlyMap<number, Report>): Promise<void> {
  const isKnown = (siteId: string): boolean =>
    run.reports.some((report) => report.siteId === siteId) || run.problem.sites.some(({ id }) => id === siteId);
  const outside = [...fresh].filter(([, { siteId }]) => !isKnown(siteId));
  const siteIds = outside.map(([, { siteId }]) => siteId);
  await requireSites(tx, run.depotId, siteIds, (at) => `reports[${outside[at][0]}].siteId`);
}
