import type { Transaction } from "../database.js";

export async function removeRunTokens(tx: Transaction, runId: string, crewId: string): Promise<void> {
  await tx.runToken.deleteMany({ where: { runId, crewId } });
}
