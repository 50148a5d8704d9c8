import type { Transaction } from "../database.js";

/** The plan that stands for a date. */
export interface DayPlan {
  id: string;
  date: string;
  kind: "collect" | "complete";
  createdAt: Date;
  /** It has been run, and each of its runs is finished. */
  isDriven: boolean;
  /** Its newest run that is still under way. */
  openRunId: string | null;
}

/**
 * For each date from `from` to `to`, goal and choice of sites: the newest ready plan that has a run, or else the newest
 * of all. The others were tried and dropped.
 */
export function findDayPlans(db: Transaction, depotId: string, from: string, to: string): Promise<DayPlan[]> {
  return db.$queryRaw`
    SELECT DISTINCT ON (plan.date, goal->>'kind', request->'tags', request->'siteIds')
      plan.id, plan.date::text, goal->>'kind' AS kind, plan."createdAt", coalesce(runs."areOver", false) AS "isDriven",
      runs."openRunId"
    FROM "Plan" plan, LATERAL (
      SELECT bool_and("finishedAt" IS NOT NULL OR "closedAt" IS NOT NULL) AS "areOver",
        max(id::text) FILTER (WHERE "finishedAt" IS NULL AND "closedAt" IS NULL) AS "openRunId"
      FROM "Run" WHERE "planId" = plan.id
    ) runs
    WHERE "depotId" = ${depotId} AND plan.date BETWEEN ${from}::date AND ${to}::date AND status = 'ready'
      AND "supersededById" IS NULL AND NOT EXISTS (SELECT FROM "Replan" WHERE "planId" = plan.id)
    ORDER BY plan.date, goal->>'kind', request->'tags', request->'siteIds', runs."areOver" IS NULL, plan.id DESC`;
}
