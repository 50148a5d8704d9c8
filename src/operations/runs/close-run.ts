import type { Transaction } from "../../store/database.js";
import { touchRun } from "./touch-run.js";

/** Sends home every crew that is still out. Reports that come later are still recorded. Closing twice changes nothing. */
export async function closeRun(tx: Transaction, id: string, now: Date): Promise<void> {
  const { count } = await tx.run.updateMany({ where: { id, closedAt: null }, data: { closedAt: now } });
  if (count > 0) await touchRun(tx, id);
}
