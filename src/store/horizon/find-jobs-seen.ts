import type { Transaction } from "../database.js";

export interface JobSeen {
  siteId: string;
  date: string;
  seconds: number;
}

/** What a driver last said, up to `date`, of each of these jobs. A job that was reopened since is a new one. */
export function findJobsSeen(db: Transaction, depotId: string, siteIds: string[], date: string): Promise<JobSeen[]> {
  return db.$queryRaw`
    SELECT site.id AS "siteId", seen.date::text, seen.value AS seconds
    FROM "Site" site, LATERAL (
      SELECT date, value, source FROM "Observation"
      WHERE ("depotId", "siteId") = (site."depotId", site.id) AND measure = 'serviceSeconds' AND date <= ${date}::date
        AND value IS NOT NULL AND starts_with(source, 'run:')
      ORDER BY date DESC, source DESC LIMIT 1
    ) seen
    WHERE site."depotId" = ${depotId} AND site.id = ANY(${siteIds}::text[]) AND (
      site."reopenedAt" IS NULL OR EXISTS (
        SELECT FROM "Run" run
        WHERE run."depotId" = ${depotId} AND 'run:' || run.id = seen.source AND run."createdAt" > site."reopenedAt"
      )
    )`;
}
