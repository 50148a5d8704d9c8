import { removeBacktest } from "../../store/backtests/remove-backtest.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";

/** One that is under way stops after the day in hand. */
export async function deleteBacktest({ db }: Context, depotId: string): Promise<void> {
  await readDepotWithoutTravel(db, depotId);
  await removeBacktest(db, depotId);
}
