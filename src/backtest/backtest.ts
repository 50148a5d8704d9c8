import type { Draft } from "../learning/learned-problem.js";
import type { BacktestDay, BacktestReport } from "../model/backtest.js";
import { InputError } from "../model/input-error.js";
import { replay, type ReplayRequest } from "./replay.js";
import { reportOf } from "./report.js";

export const DEFAULT_DAYS = 28;
/** The first days of a history are only learned from: a week, or the first half of a history under two weeks. */
const WARM_UP_DAYS = 7;

interface Period {
  /** How many recorded days to replay, at most. */
  days?: number;
  /** The last day to replay. Left out: the history's last. */
  to?: string;
}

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

export function datesToReplay(recorded: readonly string[], { days = DEFAULT_DAYS, to }: Period): string[] {
  const dates = [...new Set(recorded)].filter((date) => date <= (to ?? date)).sort();
  if (dates.length < 2) {
    const has = `${dates.length === 0 ? "none" : "one"}${to === undefined ? "" : ` up to ${to}`}`;
    throw new InputError({
      message: `A backtest needs a day to learn from and a day to replay, and the history has ${has}`,
    });
  }
  return dates.slice(Math.min(WARM_UP_DAYS, dates.length >> 1)).slice(-days);
}
