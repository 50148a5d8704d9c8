import type { Transaction } from "../database.js";

/** The id of a run of the plan that has not ended. */
export async function findOpenRunOf(db: Transaction, planId: string): Promise<string | undefined> {
  return (await db.run.findFirst({ where: { planId, finishedAt: null, closedAt: null }, select: { id: true } }))?.id;
}
