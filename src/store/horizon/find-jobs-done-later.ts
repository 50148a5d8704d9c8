import type { Transaction } from "../database.js";

/**
 * The ids of the sites whose job was done only after `date`, which ends at `endsAt`. A report with no time is marked
 * done when it comes, but belongs to its run's date, as its observation does.
 */
export async function findJobsDoneLater(
  db: Transaction,
  depotId: string,
  date: string,
  endsAt: Date,
): Promise<string[]> {
  const rows = await db.$queryRaw<{ id: string }[]>`
    SELECT id FROM "Site" site
    WHERE "depotId" = ${depotId} AND "doneAt" >= ${endsAt.toISOString()}::timestamptz AND NOT EXISTS (
      SELECT FROM "Observation"
      WHERE ("depotId", "siteId") = (site."depotId", site.id) AND measure = 'serviceSeconds' AND date <= ${date}::date
        AND source = 'run:' || site."doneByRunId"
    )`;
  return rows.map(({ id }) => id);
}
