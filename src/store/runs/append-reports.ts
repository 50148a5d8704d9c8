import type { Transaction } from "../database.js";
import type { Received, StoredRun } from "./run.js";

/** Puts reports after those that `run` has, and raises its revision. The caller has locked its reports. */
export async function appendReports(tx: Transaction, run: StoredRun, received: readonly Received[]): Promise<void> {
  const rows = received.map((entry, index) => ({ ...entry, position: run.received.length + index }));
  await tx.$executeRaw`/* prepared */
    WITH raised AS (UPDATE "Run" SET revision = revision + 1 WHERE id = ${run.id}::uuid)
    INSERT INTO "Report" ("runId", id, position, body, "receivedAt", "byCrew")
    SELECT ${run.id}::uuid, report->>'id', position, report, "receivedAt", "byCrew"
    FROM jsonb_to_recordset(${JSON.stringify(rows)}::jsonb)
      AS batch(report jsonb, position int, "receivedAt" timestamptz, "byCrew" boolean)`;
}
