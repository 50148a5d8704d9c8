import { datesToReplay } from "../../backtest/dates-to-replay.js";
import { measureOf } from "../../learning/learned-problem.js";
import { enqueue } from "../../queue/outbox.js";
import type { Backtest, BacktestRequest } from "../../store/backtests/backtest.js";
import { replaceBacktest } from "../../store/backtests/replace-backtest.js";
import { transact } from "../../store/database.js";
import { findObservedDates } from "../../store/observations/find-observed-dates.js";
import type { Context } from "../context.js";
import { readDepot } from "../depots/read-depots.js";
import { problemFrame } from "../plans/problem-frame.js";

/** Queues a backtest in place of the depot's last. What can be seen to be wrong with it is refused at once. */
export function startBacktest({ db, now }: Context, depotId: string, request: BacktestRequest): Promise<Backtest> {
  return transact(db, async (tx) => {
    await problemFrame(tx, await readDepot(tx, depotId), { depotId, ...request });
    datesToReplay(await findObservedDates(tx, depotId, measureOf(request.goal)), request);
    const createdAt = now();
    const id = await replaceBacktest(tx, depotId, request, createdAt);
    await enqueue(tx, { kind: "backtest", subjectId: id });
    return { id, status: "replaying", progress: 0, request, createdAt: createdAt.toISOString() };
  });
}
