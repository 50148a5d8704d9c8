import type { Transaction } from "../database.js";
import type { StoredRun } from "./run.js";

export interface DoneJob {
  siteId: string;
  at: Date;
  /** When the service first heard of it. A site that was reopened after that stays open. */
  toldAt: Date;
}

/** Makes these the jobs that the run has done: any other that it had marked is open again. */
export async function markJobsDone(tx: Transaction, run: StoredRun, done: readonly DoneJob[]): Promise<void> {
  await tx.site.updateMany({
    where: { depotId: run.depotId, doneByRunId: run.id, id: { notIn: done.map(({ siteId }) => siteId) } },
    data: { doneAt: null, doneByRunId: null },
  });
  await tx.$executeRaw`
    UPDATE "Site" SET "doneAt" = done.at, "doneByRunId" = ${run.id}::uuid
    FROM json_to_recordset(${JSON.stringify(done)}::json) AS done("siteId" text, at timestamptz, "toldAt" timestamptz)
    WHERE "depotId" = ${run.depotId} AND id = done."siteId" AND "doneAt" IS NULL
      AND ("reopenedAt" IS NULL OR "reopenedAt" < done."toldAt")`;
}
