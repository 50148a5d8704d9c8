import type { Transaction } from "../database.js";
import { takeNamedLock } from "../named-lock.js";

/** Whoever starts a plan's run or puts another plan in its place holds this, so that never both happen. */
export function lockPlan(tx: Transaction, planId: string): Promise<void> {
  return takeNamedLock(tx, `plan ${planId}`);
}
