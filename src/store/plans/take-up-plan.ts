import type { Transaction } from "../database.js";

/** Marks a pending plan as being planned, and tells whether its problem is frozen. Undefined: it is not pending. */
export async function takeUpPlan(db: Transaction, id: string, at: Date): Promise<{ isFrozen: boolean } | undefined> {
  const [row] = await db.$queryRaw<{ isFrozen: boolean }[]>`
    UPDATE "Plan" SET status = 'planning', "startedAt" = ${at.toISOString()}::timestamptz
    WHERE id = ${id}::uuid AND status IN ('queued', 'planning')
    RETURNING problem IS NOT NULL AS "isFrozen"`;
  return row;
}
