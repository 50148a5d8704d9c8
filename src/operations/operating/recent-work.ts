import type { Context } from "../context.js";

/** The plans that ended in the last 24 hours, and the seconds that a worker took over the ready ones. */
export type RecentPlans = Record<"ready" | "failed" | "p50" | "p90" | "max", number>;

/** The runs of the last 7 days against their forecasts. One that was closed says nothing of how long a day takes. */
export type RecentRuns = Record<"count" | "withinP90" | "forecastSeconds" | "realSeconds", number>;

export async function recentPlans({ db, now }: Context): Promise<RecentPlans> {
  const [plans] = await db.$queryRaw<RecentPlans[]>`
    SELECT count(*) FILTER (WHERE status = 'ready')::int AS ready, count(*) FILTER (WHERE status = 'failed')::int AS failed,
      percentile_disc(0.5) WITHIN GROUP (ORDER BY seconds) AS p50,
      percentile_disc(0.9) WITHIN GROUP (ORDER BY seconds) AS p90, max(seconds)
    FROM (
      SELECT status, CASE status WHEN 'ready' THEN extract(epoch FROM "finishedAt" - "startedAt")::float8 END AS seconds
      FROM "Plan" WHERE "finishedAt" > ${now().toISOString()}::timestamptz - interval '24 hours'
    ) AS ended`;
  return plans;
}

export async function recentRuns({ db, now }: Context): Promise<RecentRuns> {
  const [runs] = await db.$queryRaw<RecentRuns[]>`
    SELECT count(*)::int AS count, count(*) FILTER (WHERE took <= p90)::int AS "withinP90",
      coalesce(sum(expected), 0) AS "forecastSeconds", coalesce(sum(took), 0) AS "realSeconds"
    FROM (
      SELECT (summary->>'realSeconds')::float8 AS took, (forecast->>'expectedSeconds')::float8 AS expected,
        (forecast->>'p90Seconds')::float8 AS p90
      FROM "Run" run JOIN "Plan" plan ON plan.id = run."planId"
      WHERE run."finishedAt" > ${now().toISOString()}::timestamptz - interval '7 days'
        AND summary->>'finishReason' <> 'closed'
    ) AS driven WHERE took IS NOT NULL`;
  return runs;
}
