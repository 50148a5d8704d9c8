import type { Transaction } from "../database.js";

/** Puts `byId` in a plan's place, and tells whether it could: of two who change one plan, only the first can. */
export async function supersedePlan(tx: Transaction, id: string, byId: string): Promise<boolean> {
  const { count } = await tx.plan.updateMany({ where: { id, supersededById: null }, data: { supersededById: byId } });
  return count > 0;
}

/** Gives a plan its place back from `byId`, and tells whether that had it. */
export async function restorePlan(tx: Transaction, id: string, byId: string): Promise<boolean> {
  const { count } = await tx.plan.updateMany({ where: { id, supersededById: byId }, data: { supersededById: null } });
  return count > 0;
}
