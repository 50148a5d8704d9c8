import type { Transaction } from "../database.js";

/** null opens the problem again. One that is cleared twice keeps the first time. */
export async function markCleared(db: Transaction, depotId: string, id: string, clearedAt: Date | null): Promise<void> {
  await db.siteProblem.updateMany({
    where: { depotId, id, ...(clearedAt && { clearedAt: null }) },
    data: { clearedAt },
  });
}
