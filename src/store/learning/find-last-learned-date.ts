import type { Transaction } from "../database.js";
import { fromDateColumn, toDateColumn } from "../date-column.js";
import type { SetKey } from "./distribution-set.js";

/** The key's own date if a set is stored for it, else the latest before it that has one. */
export async function findLastLearnedDate(
  db: Transaction,
  { depotId, measure, date }: SetKey,
): Promise<string | undefined> {
  const set = await db.distributionSet.findFirst({
    where: { depotId, measure, date: { lte: toDateColumn(date) } },
    orderBy: { date: "desc" },
    select: { date: true },
  });
  return set ? fromDateColumn(set.date) : undefined;
}
