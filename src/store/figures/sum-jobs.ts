import type { Transaction } from "../database.js";
import type { Sum } from "./sum-amounts.js";

/**
 * The jobs that were done between two dates and their seconds, by site and by date, each told once as in `sumAmounts`.
 * A run also teaches the length of a job that was only looked at, so its observations need a served report that stands.
 */
export function sumJobs(db: Transaction, depotId: string, from: string, to: string): Promise<Sum[]> {
  return db.$queryRaw`
    WITH told AS (
      SELECT "siteId", date, count(*) AS jobs, sum(value) AS seconds FROM "Observation"
      WHERE "depotId" = ${depotId} AND measure = 'serviceSeconds' AND date BETWEEN ${from}::date AND ${to}::date
        AND NOT unavailable AND CASE WHEN starts_with(source, 'run:') THEN EXISTS (
          SELECT FROM "Report" served
          WHERE "runId" = substr(source, 5, 36)::uuid AND body->>'kind' = 'served' AND body->>'siteId' = "siteId"
            AND NOT EXISTS (SELECT FROM "Report" WHERE "runId" = served."runId" AND body->>'replaces' = served.id)
        ) ELSE true END
      GROUP BY "siteId", date, split_part(source, ':', 1)
    ), days AS (
      SELECT "siteId", date, max(jobs) AS jobs, max(seconds) AS seconds FROM told GROUP BY "siteId", date
    )
    SELECT "siteId", date::text, sum(jobs)::int AS count, sum(seconds) AS total
    FROM days GROUP BY GROUPING SETS (("siteId"), (days.date))`;
}
