import type { Transaction } from "../database.js";

/** The runs of the last 7 days against their forecasts. One that was closed says nothing of how long a day takes. */
export type RecentRuns = Record<"count" | "withinP90" | "forecastSeconds" | "realSeconds", number>;

export async function recentRuns(db: Transaction, now: Date): Promise<RecentRuns> {
  const [runs] = await db.$queryRaw<RecentRuns[]>`
    SELECT count(*)::int AS count, count(*) FILTER (WHERE took <= p90)::int AS "withinP90",
      coalesce(sum(expected), 0) AS "forecastSeconds", coalesce(sum(took), 0) AS "realSeconds"
    FROM (
      SELECT (summary->>'realSeconds')::float8 AS took, (forecast->>'expectedSeconds')::float8 AS expected,
        (forecast->>'p90Seconds')::float8 AS p90
      FROM "Run" run JOIN "Plan" plan ON plan.id = run."planId"
      WHERE run."finishedAt" > ${now.toISOString()}::timestamptz - interval '7 days'
        AND summary->>'finishReason' <> 'closed'
    ) AS driven WHERE took IS NOT NULL`;
  return runs;
}
