import { meanOf } from "../../model/outcomes.js";
import type { Transaction } from "../database.js";
import { toDateColumn } from "../date-column.js";
import { takeNamedLock } from "../named-lock.js";
import type { DistributionSet, SetKey } from "./distribution-set.js";

/** Any set can be learned again, so only those that were learned last are kept for each depot and measure. */
const SETS_KEPT = 10;

/** Stores the set, unless one that rests on the same or newer evidence got there first, or its depot is gone. */
export async function storeSet(
  tx: Transaction,
  key: SetKey,
  set: DistributionSet,
  depotCreatedAt: Date,
): Promise<void> {
  const { depotId, measure, date } = key;
  const { sites, version, learnedAt, ...shared } = set;
  // The depot may have been deleted meanwhile, and another made under its id.
  const isSameDepot = await tx.$executeRaw`
    SELECT FROM "Depot" WHERE id = ${depotId} AND "createdAt" = ${depotCreatedAt.toISOString()}::timestamptz
    FOR KEY SHARE`;
  if (!isSameDepot) return;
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
