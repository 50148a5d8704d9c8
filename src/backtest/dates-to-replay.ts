import { InputError } from "../model/input-error.js";

export const DEFAULT_DAYS = 28;
/** The first days of a history are only learned from: a week, or the first half of a history under two weeks. */
const WARM_UP_DAYS = 7;

export interface Period {
  /** How many recorded days to replay, at most. */
  days?: number;
  /** The last day to replay. Left out: the history's last. */
  to?: string;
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
