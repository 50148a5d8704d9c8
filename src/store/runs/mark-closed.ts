import type { Transaction } from "../database.js";

/** Whether the run was open until now. */
export async function markClosed(tx: Transaction, runId: string, closedAt: Date): Promise<boolean> {
  const { count } = await tx.run.updateMany({ where: { id: runId, closedAt: null }, data: { closedAt } });
  return count > 0;
}
