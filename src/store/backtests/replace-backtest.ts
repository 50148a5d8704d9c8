import { randomUUID } from "node:crypto";
import type { Transaction } from "../database.js";
import { toJsonColumn } from "../json-column.js";
import type { BacktestRequest } from "./backtest.js";

/** Gives the new one's id. A job that is at work on the old one no longer finds it. */
export async function replaceBacktest(
  tx: Transaction,
  depotId: string,
  request: BacktestRequest,
  createdAt: Date,
): Promise<string> {
  const fresh = { id: randomUUID(), request, createdAt, progress: 0, report: toJsonColumn(undefined), failure: null };
  await tx.backtest.upsert({ where: { depotId }, create: { depotId, ...fresh }, update: fresh });
  return fresh.id;
}
