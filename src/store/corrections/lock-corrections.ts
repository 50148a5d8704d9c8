import type { Transaction } from "../database.js";
import { shareNamedLock, takeNamedLock } from "../named-lock.js";

/** Whoever corrects waits for those who are storing what a source says, so that neither undoes the other. */
export function lockCorrections(tx: Transaction, depotId: string, to: "read" | "write"): Promise<void> {
  return (to === "read" ? shareNamedLock : takeNamedLock)(tx, `corrections of ${depotId}`);
}
