import type { Transaction } from "../database.js";

/**
 * The runs with a report that may have found its site deleted, and so taught nothing. The hour to spare is for a report
 * that came just before, and was not yet learned from.
 */
export async function findMissedRuns(db: Transaction, depotId: string, ids: readonly string[]): Promise<string[]> {
  const rows = await db.$queryRaw<{ id: string }[]>`
    SELECT DISTINCT run.id FROM "Run" run
    JOIN "Report" report ON report."runId" = run.id
    JOIN "DeletedSite" deleted ON deleted.site->>'id' = report.body->>'siteId'
    WHERE run."depotId" = ${depotId} AND deleted."depotId" = ${depotId} AND deleted.id = ANY(${ids}::uuid[])
      AND report."receivedAt" > deleted."deletedAt" - interval '1 hour'
    ORDER BY run.id`;
  return rows.map(({ id }) => id);
}
