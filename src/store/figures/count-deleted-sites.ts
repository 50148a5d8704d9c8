import type { Transaction } from "../database.js";

/** How many deleted sites took observations of these dates along. */
export async function countDeletedSites(db: Transaction, depotId: string, from: string, to: string): Promise<number> {
  const [{ count }] = await db.$queryRaw<{ count: number }[]>`
    SELECT count(*)::int FROM "DeletedSite"
    WHERE "depotId" = ${depotId} AND EXISTS (
      SELECT FROM jsonb_array_elements(observations) seen WHERE (seen->>'date')::date BETWEEN ${from}::date AND ${to}::date)`;
  return count;
}
