import type { Transaction } from "../database.js";
import { toDateColumn } from "../date-column.js";

/** The ids of the depot's runs of earlier dates than `before` that have neither finished nor been closed. */
export async function findOpenRuns(db: Transaction, depotId: string, before: string): Promise<string[]> {
  const where = { depotId, date: { lt: toDateColumn(before) }, closedAt: null, finishedAt: null };
  return (await db.run.findMany({ where, orderBy: { id: "asc" }, select: { id: true } })).map(({ id }) => id);
}
