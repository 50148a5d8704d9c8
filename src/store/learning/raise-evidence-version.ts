import type { Transaction } from "../database.js";

/** It locks the depot's row. */
export async function raiseEvidenceVersion(tx: Transaction, depotId: string): Promise<void> {
  await tx.depot.updateMany({ where: { id: depotId }, data: { evidenceVersion: { increment: 1 } } });
}
