import type { Transaction } from "../database.js";

/** The site's job is no longer done, and no report from before `at` can make it so. */
export async function markReopened(db: Transaction, depotId: string, id: string, at: Date): Promise<void> {
  await db.site.updateMany({ where: { depotId, id }, data: { doneAt: null, doneByRunId: null, reopenedAt: at } });
}
