import type { Transaction } from "../database.js";
import type { PlanEvent } from "./plan-summary.js";

export async function findProgress(db: Transaction, id: string): Promise<PlanEvent | undefined> {
  const row = await db.plan.findUnique({ where: { id }, select: { status: true, progress: true, failure: true } });
  return row ? { id, status: row.status, progress: row.progress, error: row.failure ?? undefined } : undefined;
}

/** Progress never goes back. Tells whether the plan is still being planned. */
export async function writeProgress(db: Transaction, id: string, share: number): Promise<boolean> {
  const count = await db.$executeRaw`
    UPDATE "Plan" SET progress = greatest(progress, ${share}) WHERE id = ${id}::uuid AND status = 'planning'`;
  return count > 0;
}
