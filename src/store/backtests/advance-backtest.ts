import type { BacktestReport } from "../../model/backtest.js";
import type { Transaction } from "../database.js";
import { Prisma } from "../generated/client.js";

export type Advance = { progress: number } | { progress: 1; report: BacktestReport } | { failure: string };

/** Tells whether it was still being replayed. If it has ended, or has been replaced or removed, nothing changes. */
export async function advanceBacktest(db: Transaction, id: string, data: Advance): Promise<boolean> {
  const where = { id, report: { equals: Prisma.DbNull }, failure: null };
  return (await db.backtest.updateMany({ where, data })).count > 0;
}
