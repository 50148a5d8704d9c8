import type { Transaction } from "../database.js";

/** The plans that ended in the last 24 hours, and the seconds that a worker took over the ready ones. */
export type RecentPlans = Record<"ready" | "failed" | "p50" | "p90" | "max", number>;

export async function recentPlans(db: Transaction, now: Date): Promise<RecentPlans> {
  const [plans] = await db.$queryRaw<RecentPlans[]>`
    SELECT count(*) FILTER (WHERE status = 'ready')::int AS ready, count(*) FILTER (WHERE status = 'failed')::int AS failed,
      percentile_disc(0.5) WITHIN GROUP (ORDER BY seconds) AS p50,
      percentile_disc(0.9) WITHIN GROUP (ORDER BY seconds) AS p90, max(seconds)
    FROM (
      SELECT status, CASE status WHEN 'ready' THEN extract(epoch FROM "finishedAt" - "startedAt")::float8 END AS seconds
      FROM "Plan" WHERE "finishedAt" > ${now.toISOString()}::timestamptz - interval '24 hours'
    ) AS ended`;
  return plans;
}
