import type { Transaction } from "../database.js";

export async function countWaitingSites(db: Transaction, depotId: string): Promise<{ total: number; queued: number }> {
  const [counts] = await db.$queryRaw<{ total: number; queued: number }[]>`
    SELECT count(*)::int AS total, count(*) FILTER (WHERE status = 'queued')::int AS queued
    FROM "WaitingSite" WHERE "depotId" = ${depotId}`;
  return counts;
}
