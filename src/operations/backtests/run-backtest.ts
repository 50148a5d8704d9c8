import { datesToReplay } from "../../backtest/dates-to-replay.js";
import type { Replayed } from "../../backtest/replay.js";
import { reportOf } from "../../backtest/report.js";
import { measureOf } from "../../learning/learned-problem.js";
import { InputError } from "../../model/input-error.js";
import { advanceBacktest } from "../../store/backtests/advance-backtest.js";
import type { BacktestRequest } from "../../store/backtests/backtest.js";
import { findBacktest } from "../../store/backtests/find-backtest.js";
import { readHistories } from "../../store/learning/read-histories.js";
import { findObservedDates } from "../../store/observations/find-observed-dates.js";
import { RoadEngineError } from "../../travel/road-engine.js";
import type { Context } from "../context.js";
import { readDepot } from "../depots/read-depots.js";
import { draftsOf } from "./drafts.js";

/** The backtest worker's job. It may run twice, and the first to end counts. */
export async function runBacktest(context: Context, id: string, signal: AbortSignal): Promise<void> {
  const found = await findBacktest(context.db, { id });
  if (found?.backtest.status !== "replaying") return;
  try {
    await replayDays(context, { id, depotId: found.depotId, request: found.backtest.request, signal });
  } catch (error) {
    // Any other fault may pass, so the job is tried again.
    if (!(error instanceof InputError || error instanceof RoadEngineError)) throw error;
    await failBacktest(context, id, error.message);
  }
}

export async function failBacktest({ db }: Context, id: string, failure: string): Promise<void> {
  await advanceBacktest(db, id, { failure });
}

async function replayDays(
  context: Context,
  { id, depotId, request, signal }: { id: string; depotId: string; request: BacktestRequest; signal: AbortSignal },
): Promise<void> {
  const { db, threads } = context;
  const { goal, againstFleet, effort = "quick" } = request;
  const depot = await readDepot(db, depotId);
  const measure = measureOf(goal);
  const dates = datesToReplay(await findObservedDates(db, depotId, measure), request);
  const histories = await readHistories(db, { depotId, measure, date: dates[dates.length - 1] });
  const { draftOn, warnings } = await draftsOf(context, depot, { depotId, ...request }, signal);
  const usual = { histories, fillsUp: depot.fillsUp && measure === "demand", againstFleet, planOptions: { effort } };

  const replayed: Replayed[] = [];
  for (const date of dates) {
    if (!(await advanceBacktest(db, id, { progress: replayed.length / dates.length }))) return;
    replayed.push(
      await threads.run("replay", { ...usual, date, draft: await draftOn(date) }, { lane: "spare", signal }),
    );
  }
  const report = reportOf(replayed);
  await advanceBacktest(db, id, { progress: 1, report: { ...report, warnings: [...warnings, ...report.warnings] } });
}
