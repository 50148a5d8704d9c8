import type { Draft } from "../learning/learned-problem.js";
import type { BacktestDay, BacktestReport } from "../model/backtest.js";
import { datesToReplay, type Period } from "./dates-to-replay.js";
import { replay, type ReplayRequest } from "./replay.js";
import { reportOf } from "./report.js";

export interface BacktestRequest extends Period, Omit<ReplayRequest, "date" | "draft"> {
  draftOn: (date: string) => Draft;
  onDay?: (day: BacktestDay, done: number, total: number) => void;
}

/** Plans past days, each from the history before it, and drives that plan and its rivals through what happened. */
export function backtest({ draftOn, onDay, days, to, ...request }: BacktestRequest): BacktestReport {
  const recorded = request.observations.map(({ date }) => date);
  const replayed = datesToReplay(recorded, { days, to }).map((date, index, { length }) => {
    const result = replay({ ...request, date, draft: draftOn(date) });
    onDay?.(result.day, index + 1, length);
    return result;
  });
  return reportOf(replayed);
}
