import type { Report } from "../../model/report.js";
import { enqueue } from "../../queue/outbox.js";
import type { Transaction } from "../../store/database.js";
import type { Context } from "../context.js";
import { requireSites } from "../sites/find-sites.js";
import { admitReports } from "./admit-reports.js";
import { loadRun, type Run } from "./load-run.js";
import { stateOf, stepOfCrew } from "./run-state.js";
import type { ReportAnswer } from "./shown-run.js";
import { settleSoon } from "./touch-run.js";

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
  return context.db.$transaction(async (tx) => {
    // One batch at a time on a run. The lock has its own statement, so that the next sees what the last holder wrote.
    await tx.$executeRaw`SELECT FROM "Run" WHERE id = ${runId}::uuid FOR NO KEY UPDATE`;
    const run = await loadRun(context, tx, runId);
    const { fresh, crewId } = admitReports(run, batch, tokenCrewId);
    const { progress } = stateOf({ ...run, reports: [...run.reports, ...fresh.values()] });
    const step = stepOfCrew(progress, crewId);
    if (fresh.size === 0) return { step, progress };

    await requireKnownSites(tx, run, fresh);
    await append(tx, run, [...fresh.values()], context.now());
    const isAwaited =
      progress.finished || run.finishedAt !== null || progress.crews.some((crew) => crew.step.action === "wait");
    if (isAwaited) await enqueue(tx, { kind: "outcome", subjectId: runId });
    // A run that is already behind has a job on its way.
    else if (run.revision === run.settledRevision) await settleSoon(tx, runId);
    return { step, progress };
  });
}

/** A crew may go to any of the depot's sites, also one that its plan left out. */
async function requireKnownSites(tx: Transaction, run: Run, fresh: ReadonlyMap<number, Report>): Promise<void> {
  const isKnown = (siteId: string): boolean =>
    run.reports.some((report) => report.siteId === siteId) || run.problem.sites.some(({ id }) => id === siteId);
  const outside = [...fresh].filter(([, { siteId }]) => !isKnown(siteId));
  const siteIds = outside.map(([, { siteId }]) => siteId);
  await requireSites(tx, run.depotId, siteIds, (at) => `reports[${outside[at][0]}].siteId`);
}

async function append(tx: Transaction, run: Run, reports: Report[], now: Date): Promise<void> {
  await tx.$executeRaw`
    WITH appended AS (
      INSERT INTO "Report" ("runId", id, position, body, "receivedAt")
      SELECT ${run.id}::uuid, body->>'id', ${run.reports.length}::int + ordinal - 1, body, ${now.toISOString()}::timestamptz
      FROM jsonb_array_elements(${JSON.stringify(reports)}::jsonb) WITH ORDINALITY AS batch(body, ordinal)
    )
    UPDATE "Run" SET revision = revision + 1 WHERE id = ${run.id}::uuid`;
}
