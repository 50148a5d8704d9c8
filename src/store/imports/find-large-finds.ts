import type { Transaction } from "../database.js";

/** For those of the sites that have yielded amounts, the upper quartile of them, which one slip of the pen does not move. */
export async function findLargeFinds(
  db: Transaction,
  depotId: string,
  ids: readonly string[],
): Promise<Map<string, number>> {
  const rows = await db.$queryRaw<{ siteId: string; amount: number }[]>`
    SELECT "siteId", percentile_disc(0.75) WITHIN GROUP (ORDER BY value) AS amount FROM "Observation"
    WHERE "depotId" = ${depotId} AND "siteId" = ANY(${ids}::text[]) AND measure = 'demand' AND value > 0 AND NOT percent
    GROUP BY "siteId"`;
  return new Map(rows.map(({ siteId, amount }) => [siteId, amount]));
}
