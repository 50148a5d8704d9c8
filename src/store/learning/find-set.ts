import { learnedSchema } from "../../learning/learned.js";
import type { Transaction } from "../database.js";
import { decodeStored } from "../stored-json.js";
import type { DistributionSet, SetKey } from "./distribution-set.js";

const FORMAT = { name: "set of distributions", version: 1, schema: learnedSchema };

type SetRow = Pick<DistributionSet, "version" | "learnedAt"> & {
  formatVersion: number;
  shared: object;
  sites: unknown;
};

/** The stored set with the given sites. One statement, since a newer set may replace it at any moment. */
export async function findSet(
  db: Transaction,
  { depotId, measure, date }: SetKey,
  siteIds: readonly string[],
): Promise<DistributionSet | undefined> {
  const [row] = await db.$queryRaw<SetRow[]>`
    SELECT version, "learnedAt", "formatVersion", shared, (
      SELECT json_agg(learned) FROM "LearnedDistribution" site
      WHERE (site."depotId", site.measure, site.date) = (stored."depotId", stored.measure, stored.date)
        AND "siteId" = ANY(${siteIds}::text[])
    ) AS sites
    FROM "DistributionSet" stored
    WHERE "depotId" = ${depotId} AND measure = ${measure}::"Measure" AND date = ${date}::date`;
  if (!row) return undefined;
  const { version, learnedAt, formatVersion, shared, sites } = row;
  return { ...decodeStored(FORMAT, { ...shared, sites: sites ?? [] }, formatVersion), version, learnedAt };
}
