import { addDays } from "../../words/times.js";

export interface Period {
  from: string;
  to: string;
}

/** The periods that are asked for most, by their names. */
export function usualPeriods(today: string): Record<string, Period> {
  const firstOfMonth = (date: string): string => `${date.slice(0, 8)}01`;
  const firstOfYear = (date: string): string => `${date.slice(0, 4)}-01-01`;
  const [lastMonthsEnd, lastYearsEnd] = [firstOfMonth(today), firstOfYear(today)].map((first) => addDays(first, -1));
  return {
    "This month": { from: firstOfMonth(today), to: addDays(firstOfMonth(addDays(firstOfMonth(today), 31)), -1) },
    "Last month": { from: firstOfMonth(lastMonthsEnd), to: lastMonthsEnd },
    "This year": { from: firstOfYear(today), to: `${today.slice(0, 4)}-12-31` },
    "Last year": { from: firstOfYear(lastYearsEnd), to: lastYearsEnd },
  };
}

/** For each kind of bar: up to how many days a chart has it, the length of a date that tells it, and its label. */
const STEPS = [
  { name: "day", mostDays: 93, length: 10, parts: { day: "numeric", month: "short" } },
  { name: "month", mostDays: 5 * 366, length: 7, parts: { month: "short", year: "numeric" } },
  { name: "year", mostDays: Infinity, length: 4, parts: { year: "numeric" } },
] as const;

/** Adds up values by day, month or year, whichever suits the period. Those with none are among them. */
export function spreadOver(
  { from, to }: Period,
  values: readonly { date: string; value: number }[],
): { step: string; sums: { label: string; value: number }[] } {
  const days = (Date.parse(to) - Date.parse(from)) / 86_400_000;
  const { name, length, parts } = STEPS.find(({ mostDays }) => days < mostDays) ?? STEPS[2];
  const sums = new Map<string, number>();
  // No month is shorter than 28 days, so none is stepped over.
  for (let date = from; date < to; date = addDays(date, name === "day" ? 1 : 28)) sums.set(date.slice(0, length), 0);
  sums.set(to.slice(0, length), 0);
  for (const { date, value } of values) sums.set(date.slice(0, length), (sums.get(date.slice(0, length)) ?? 0) + value);
  const format = new Intl.DateTimeFormat("en-GB", { ...parts, timeZone: "UTC" });
  return { step: name, sums: [...sums].map(([start, value]) => ({ label: format.format(new Date(start)), value })) };
}
