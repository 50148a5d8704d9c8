import type { Interpretation } from "../interpretation.js";

const DAY = 86_400_000;
/** Rows that lie this long before all the rest, and are so few, are likelier to have a mistyped year than to be old. */
const STRAY = { gapDays: 300, share: 0.02 };

/** Watches a history's dates for those that are likely to be slips. */
export class StrayDates {
  private readonly days = new Map<string, { row: number; count: number }>();

  note(date: string, row: number): void {
    const day = this.days.get(date);
    if (day) day.count++;
    else this.days.set(date, { row, count: 1 });
  }

  warn(interpretation: Interpretation, today: string): void {
    const days = [...this.days].map(([date, day]) => ({ date, ...day })).sort((a, b) => a.date.localeCompare(b.date));
    const total = (some: typeof days): number => some.reduce((sum, { count }) => sum + count, 0);
    const warnOf = (stray: typeof days, when: string): void => {
      if (stray.length === 0) return;
      const { date, row } = stray[0];
      interpretation.warn(`Values dated ${when}: ${total(stray)}, such as ${date} in row ${row}. Check their dates.`);
    };
    const past = days.filter(({ date }) => date <= today);
    warnOf(days.slice(past.length).toReversed(), "in the future");

    const isAfterGap = ({ date }: { date: string }, at: number): boolean =>
      at > 0 && Date.parse(date) - Date.parse(past[at - 1].date) > STRAY.gapDays * DAY;
    const early = past.slice(0, Math.max(0, past.findLastIndex(isAfterGap)));
    if (total(early) <= Math.max(1, STRAY.share * total(past)) && total(past) > 2)
      warnOf(early, "long before the rest");
  }
}
