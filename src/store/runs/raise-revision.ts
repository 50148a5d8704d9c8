import type { Transaction } from "../database.js";

export async function raiseRevision(tx: Transaction, runId: string): Promise<void> {
  await tx.run.updateMany({ where: { id: runId }, data: { revision: { increment: 1 } } });
}
