import type { Series } from "./series.js";

/** A longer pause is cut to about this. What came before it then counts for little where there is news, but is not lost. */
const LONGEST_PAUSE_DAYS = 56;

/**
 * Moves the days before each of the depot's long pauses forward, by whole weeks. A history from years ago thus still
 * tells how the sites compare, and how days surprise, on the morning after the first new run.
 */
export function withPausesShortened(history: Series[]): Series[] {
  const recorded = new Set<number>();
  for (const { days } of history) for (let at = 0; at < days.length; at++) recorded.add(days[at]);
  const falling = [...recorded].sort((a, b) => b - a);
  const moved = new Map<number, number>();
  let shift = 0;
  falling.forEach((day, index) => {
    const pause = index === 0 ? 0 : falling[index - 1] - day;
    shift += 7 * Math.max(0, Math.floor((pause - LONGEST_PAUSE_DAYS) / 7));
    moved.set(day, day + shift);
  });
  if (shift === 0) return history;
  return history.map((series) => ({ ...series, days: series.days.map((day) => moved.get(day) ?? day) }));
}
