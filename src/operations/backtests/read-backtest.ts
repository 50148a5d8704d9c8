import type { Backtest } from "../../store/backtests/backtest.js";
import { findBacktest } from "../../store/backtests/find-backtest.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";

export async function readBacktest({ db }: Context, depotId: string): Promise<Backtest | null> {
  await readDepotWithoutTravel(db, depotId);
  return (await findBacktest(db, { depotId }))?.backtest ?? null;
}
