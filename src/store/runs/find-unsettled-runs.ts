import type { Transaction } from "../database.js";

/** The ids of the depot's runs that have changed since the outcome worker last looked at them. */
export async function findUnsettledRuns(db: Transaction, depotId: string): Promise<string[]> {
  const where = { depotId, revision: { gt: db.run.fields.settledRevision } };
  return (await db.run.findMany({ where, select: { id: true } })).map(({ id }) => id);
}
