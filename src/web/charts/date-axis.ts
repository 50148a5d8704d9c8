import type { Axis } from "./axis.js";

const DAY_MILLISECONDS = 86_400_000;

/** A date as a number of days, which is what a date axis measures. */
export function dayNumber(date: string): number {
  return Date.parse(date) / DAY_MILLISECONDS;
}

/** Spans the dates, and at least a week. */
export function dateAxis(dates: readonly string[], steps = 3): Axis {
  const days = dates.map(dayNumber);
  const last = Math.max(...days);
  const step = Math.ceil(Math.max(6, last - Math.min(...days)) / steps);
  const parts = step > 100 ? ({ year: "numeric" } as const) : ({ day: "numeric" } as const);
  return {
    from: last - steps * step - 0.5,
    to: last + 0.5,
    ticks: Array.from({ length: steps + 1 }, (_, index) => last - (steps - index) * step),
    words: (day) =>
      new Date(day * DAY_MILLISECONDS).toLocaleDateString("en-GB", { ...parts, month: "short", timeZone: "UTC" }),
  };
}
