import type { Report } from "../../model/report.js";
import { PRIORITIES } from "../../queue/outbox.js";
import type { Query, Statement } from "../../store/query.js";
import type { Run } from "./load-run.js";

export interface Append {
  /** As it was when the reports were judged. */
  run: Run;
  reports: Report[];
  receivedAt: Date;
  /** When the outcome worker is to look at the run. null asks for no job. */
  jobAfterMs: number | null;
}

const APPEND: Statement = {
  name: "append_reports",
  text: `
    WITH asked AS (
      SELECT DISTINCT ON ("runId") *
      FROM jsonb_to_recordset($1::jsonb) AS asked(
        index int, "runId" uuid, revision int, "settledRevision" int, position int, reports jsonb,
        "receivedAt" timestamptz, "jobAfterMs" int, priority int
      )
      ORDER BY "runId", index
    ), taken AS (
      SELECT asked.*, now() + "jobAfterMs" * interval '1 ms' AS due
      FROM asked, LATERAL (
        SELECT FROM "Run" WHERE id = "runId" AND revision = asked.revision AND "settledRevision" = asked."settledRevision"
        FOR NO KEY UPDATE SKIP LOCKED
      ) unchanged
    ), runs AS (
      UPDATE "Run" SET revision = revision + 1 WHERE id = ANY(ARRAY(SELECT "runId" FROM taken))
    ), jobs AS (
      INSERT INTO outbox (kind, subject_id, priority, run_at, offer_at)
      SELECT 'outcome', "runId", priority, due, due FROM taken WHERE due IS NOT NULL
    ), stored AS (
      INSERT INTO "Report" ("runId", id, position, body, "receivedAt")
      SELECT "runId", body->>'id', position + ordinal - 1, body, "receivedAt"
      FROM taken, jsonb_array_elements(reports) WITH ORDINALITY AS batch(body, ordinal)
    )
    SELECT index FROM taken`,
};

/**
 * Stores reports and their jobs in one statement, and says which appends it took. It never waits for a run: it passes
 * over one that has changed since it was read, one that another transaction holds, and a second append to the same.
 */
export async function appendReports(query: Query, appends: readonly Append[]): Promise<boolean[]> {
  const rows = appends.map(({ run, ...rest }, index) => {
    const { id: runId, revision, settledRevision } = run;
    // A job that can wait for more reports can also wait for one that a crew is waiting for.
    const priority = PRIORITIES[rest.jobAfterMs ? "unhurried" : "normal"];
    return { index, runId, revision, settledRevision, priority, position: run.reports.length, ...rest };
  });
  const taken = await query<{ index: number }>(APPEND, JSON.stringify(rows));
  const indexes = new Set(taken.map(({ index }) => index));
  return appends.map((_, index) => indexes.has(index));
}
