import type { Transaction } from "../database.js";
import { decodeStored } from "../stored-json.js";
import { backtestSchema, type Backtest } from "./backtest.js";

const FORMAT = { name: "backtest", version: 1, schema: backtestSchema.pick({ request: true, report: true }) };

export async function findBacktest(
  db: Transaction,
  where: { id: string } | { depotId: string },
): Promise<{ depotId: string; backtest: Backtest } | undefined> {
  const row = await db.backtest.findUnique({ where });
  if (!row) return undefined;
  const { id, depotId, progress, failure } = row;
  const stored = decodeStored(FORMAT, { request: row.request, report: row.report ?? undefined }, row.formatVersion);
  const status = stored.report ? "ready" : failure === null ? "replaying" : "failed";
  const createdAt = row.createdAt.toISOString();
  return { depotId, backtest: { id, status, progress, createdAt, error: failure ?? undefined, ...stored } };
}
