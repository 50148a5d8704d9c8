import type { Transaction } from "../database.js";
import type { SetKey } from "./distribution-set.js";

/** The means alone, which is all that a list of sites shows. */
export async function findMeans(
  db: Transaction,
  { depotId, measure, date }: SetKey,
  siteIds: readonly string[],
): Promise<{ version: number; means: [siteId: string, mean: number][] } | undefined> {
  const rows = await db.$queryRaw<{ version: number; siteId: string | null; mean: number }[]>`
    SELECT version, "siteId", mean
    FROM "DistributionSet" stored LEFT JOIN "LearnedDistribution" site
      ON (site."depotId", site.measure, site.date) = (stored."depotId", stored.measure, stored.date)
      AND "siteId" = ANY(${siteIds}::text[])
    WHERE stored."depotId" = ${depotId} AND stored.measure = ${measure}::"Measure" AND stored.date = ${date}::date`;
  if (rows.length === 0) return undefined;
  return {
    version: rows[0].version,
    means: rows.flatMap(({ siteId, mean }) => (siteId === null ? [] : [[siteId, mean] as [string, number]])),
  };
}
