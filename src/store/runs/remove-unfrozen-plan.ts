import type { Transaction } from "../database.js";

/** A plan that another worker has frozen meanwhile stays. */
export async function removeUnfrozenPlan(tx: Transaction, planId: string): Promise<void> {
  await tx.$executeRaw`DELETE FROM "Plan" WHERE id = ${planId}::uuid AND problem IS NULL`;
}
