import type { Learned, LearnedSite } from "../../learning/learned.js";
import type { Measure } from "../../model/observation.js";
import { meanOf } from "../../model/outcomes.js";
import type { Transaction } from "../../store/database.js";
import { toDateColumn } from "../../store/date-column.js";
import { takeNamedLock } from "../../store/named-lock.js";

export interface SetKey {
  depotId: string;
  measure: Measure;
  date: string;
}

/** What was learned for one depot, measure and date. */
export interface DistributionSet extends Learned {
  /** The depot's `evidenceVersion` that it rests on. */
  version: number;
  learnedAt: Date;
}

/** Any set can be learned again, so only those that were learned last are kept for each depot and measure. */
const SETS_KEPT = 10;

/** The stored set with the given sites. One statement, since a newer set may replace it at any moment. */
export async function findSet(
  db: Transaction,
  { depotId, measure, date }: SetKey,
  siteIds: readonly string[],
): Promise<DistributionSet | undefined> {
  const [row] = await db.$queryRaw<
    { version: number; learnedAt: Date; shared: Omit<Learned, "sites">; sites: LearnedSite[] | null }[]
  >`
    SELECT version, "learnedAt", shared, (
      SELECT json_agg(learned) FROM "LearnedDistribution" site
      WHERE (site."depotId", site.measure, site.date) = (stored."depotId", stored.measure, stored.date)
        AND "siteId" = ANY(${siteIds}::text[])
    ) AS sites
    FROM "DistributionSet" stored
    WHERE "depotId" = ${depotId} AND measure = ${measure}::"Measure" AND date = ${date}::date`;
  return row && { ...row.shared, sites: row.sites ?? [], version: row.version, learnedAt: row.learnedAt };
}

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

/** Stores the set, unless one that rests on the same or newer evidence got there first. */
export async function storeSet(tx: Transaction, key: SetKey, set: DistributionSet): Promise<void> {
  const { depotId, measure, date } = key;
  const { sites, version, learnedAt, ...shared } = set;
  // One writer at a time, or two that each drop the other's old set could deadlock.
  await takeNamedLock(tx, `distributions ${depotId}`);
  const columns = { depotId, measure, date: toDateColumn(date) };
  if (await tx.distributionSet.count({ where: { ...columns, version: { gte: version } } })) return;

  const oldest = await tx.distributionSet.findMany({
    where: { depotId, measure, date: { not: columns.date } },
    orderBy: { learnedAt: "desc" },
    skip: SETS_KEPT - 1,
    select: { date: true },
  });
  const dropped = [columns.date, ...oldest.map((old) => old.date)];
  await tx.distributionSet.deleteMany({ where: { depotId, measure, date: { in: dropped } } });
  await tx.distributionSet.create({ data: { ...columns, version, learnedAt, shared }, select: { version: true } });
  const rows = sites.flatMap((learned) =>
    learned.distribution ? { siteId: learned.siteId, mean: meanOf(learned.distribution), learned } : [],
  );
  await tx.$executeRaw`
    INSERT INTO "LearnedDistribution" ("depotId", measure, date, "siteId", mean, learned)
    SELECT ${depotId}, ${measure}::"Measure", ${date}::date, "siteId", mean, learned
    FROM json_to_recordset(${JSON.stringify(rows)}::json) AS given("siteId" text, mean float8, learned jsonb)`;
}
