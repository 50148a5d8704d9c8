import type { Transaction } from "../database.js";

export async function removeBacktest(db: Transaction, depotId: string): Promise<void> {
  await db.backtest.deleteMany({ where: { depotId } });
}
