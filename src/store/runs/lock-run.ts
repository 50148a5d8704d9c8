import type { Transaction } from "../database.js";
import { takeNamedLock } from "../named-lock.js";

/** Whoever appends to a run's reports holds this, and reads the run after it, so that batches come one at a time. */
export async function lockReportsOf(tx: Transaction, runId: string): Promise<void> {
  await tx.$executeRaw`/* prepared */ SELECT FROM "Run" WHERE id = ${runId}::uuid FOR NO KEY UPDATE`;
}

/** Whoever may append a plan to a run holds this first, so that a run has one pending plan at most. */
export function lockPlansOf(tx: Transaction, runId: string): Promise<void> {
  return takeNamedLock(tx, `run ${runId}`);
}
