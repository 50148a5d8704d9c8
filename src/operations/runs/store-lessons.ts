import { standingReports } from "../../rules/standing-reports.js";
import type { Transaction } from "../../store/database.js";
import { upsertObservations } from "../../store/observations/upsert-observations.js";
import { noteEvidence } from "../learning/note-evidence.js";
import { measureOf } from "../plans/problem-sites.js";
import type { Run } from "./load-run.js";
import { dateOfReport, observationsOf, sourceOf } from "./run-observations.js";

/** Makes the depot agree with the run's reports as they stand now, however often it is called. */
export async function storeLessons(tx: Transaction, run: Run, isFinished: boolean): Promise<void> {
  if (run.reports.length === 0) return;
  if (run.problem.goal.kind === "complete") await markJobsDone(tx, run);
  const observations = observationsOf(run);
  const siteIds = [...new Set(run.reports.map(({ siteId }) => siteId))];
  const dates = run.reports.map((report) => dateOfReport(run, report)).sort();
  // Sites and dates only narrow the search. The day to spare is for a depot whose time zone was changed meanwhile.
  const withdrawn = await tx.$executeRaw`
    DELETE FROM "Observation"
    WHERE "depotId" = ${run.depotId} AND "siteId" = ANY(${siteIds}::text[])
      AND measure = ${measureOf(run.problem.goal)}::"Measure"
      AND date BETWEEN ${dates[0]}::date - 1 AND ${dates.at(-1)}::date + 1
      AND starts_with(source, ${sourceOf(run)})
      AND ("siteId", date, source) NOT IN (
        SELECT * FROM json_to_recordset(${JSON.stringify(observations)}::json) AS standing("siteId" text, date date, source text)
      )`;
  const changed = await upsertObservations(tx, run.depotId, observations);
  if (withdrawn + changed > 0) await noteEvidence(tx, run.depotId, isFinished ? "changes" : "runUnderWay");
}

/** A job that is done leaves the pool, unless it was reopened since. One whose report is withdrawn comes back. */
async function markJobsDone(tx: Transaction, run: Run): Promise<void> {
  const receivedAt = firstSaid(run);
  const served = standingReports(run.reports).filter(({ kind }) => kind === "served");
  const done = served.map(({ id, siteId }) => ({ siteId, at: receivedAt.get(id) }));
  await tx.site.updateMany({
    where: { depotId: run.depotId, doneByRunId: run.id, id: { notIn: served.map(({ siteId }) => siteId) } },
    data: { doneAt: null, doneByRunId: null },
  });
  await tx.$executeRaw`
    UPDATE "Site" SET "doneAt" = done.at, "doneByRunId" = ${run.id}::uuid
    FROM json_to_recordset(${JSON.stringify(done)}::json) AS done("siteId" text, at timestamptz)
    WHERE "depotId" = ${run.depotId} AND id = done."siteId" AND "doneAt" IS NULL
      AND ("reopenedAt" IS NULL OR "reopenedAt" < done.at)`;
}

/** When each served report came. One that only corrects a job's time is no news, and is as old as what it corrects. */
function firstSaid({ received }: Run): Map<string, Date> {
  const served = new Map<string, { siteId: string; at: Date }>();
  for (const { report, receivedAt } of received.filter(({ report }) => report.kind === "served")) {
    const corrected = served.get(report.replaces ?? "");
    const { id, siteId } = report;
    served.set(id, corrected?.siteId === siteId ? corrected : { siteId, at: new Date(receivedAt) });
  }
  return new Map([...served].map(([id, { at }]) => [id, at]));
}
