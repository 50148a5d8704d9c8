import { fade, isWorkday, weekdayOf } from "../calendar.js";
import { ratioOf, sumOf } from "../statistics.js";
import { SEASON_DAYS, type MeasuredLevel } from "./measured-levels.js";

/** How many weeks of history it takes to half believe a difference between days. Infinity never believes it. */
export interface Doubts {
  /** The difference between workdays and the weekend. It rests on more days, and so is learned sooner. */
  partOfWeek: number;
  /** The difference between one weekday and the rest of its part of the week. */
  weekday: number;
}

export const DOUBTS: Doubts[] = [
  { partOfWeek: Infinity, weekday: Infinity },
  { partOfWeek: 4, weekday: Infinity },
  { partOfWeek: 0.5, weekday: Infinity },
  { partOfWeek: 8, weekday: 16 },
  { partOfWeek: 0.5, weekday: 4 },
  { partOfWeek: 0, weekday: 0 },
];

export function shareBelieved(doubt: number, measuredDays: number): number {
  return measuredDays / (measuredDays + 7 * doubt);
}

/** For each measured day, the mean level of the week that it ends. */
export function weekMeansOf(levels: MeasuredLevel[]): number[] {
  return levels.map(({ day }, index) => {
    const week = levels.slice(Math.max(0, index - 6), index + 1).filter((other) => other.day > day - 7);
    return sumOf(week, ({ level, trust }) => trust * level) / sumOf(week, ({ trust }) => trust);
  });
}

/** For each of `DOUBTS`, seven factors: how each weekday's level compares with its week's. */
export function weeklyRhythms(known: MeasuredLevel[], weekMeans: number[]): number[][] {
  const [found, usual] = [new Float64Array(7), new Float64Array(7)];
  // The first days end no whole week, and are compared with the first.
  const firstWeek = known.findLastIndex(({ day }) => day < known[0].day + 7);
  known.forEach((level, index) => {
    const weight = fade(known[known.length - 1].day - level.day, SEASON_DAYS) * level.trust;
    found[weekdayOf(level.day)] += weight * level.level;
    usual[weekdayOf(level.day)] += weight * weekMeans[Math.max(index, firstWeek)];
  });
  const overItsPart = (sums: Float64Array, weekday: number): number =>
    sums.reduce((total, sum, other) => (isWorkday(other) === isWorkday(weekday) ? total + sum : total), 0);
  const parts = Array.from(found, (_, weekday) => ratioOf(overItsPart(found, weekday), overItsPart(usual, weekday), 1));
  return DOUBTS.map((doubts) =>
    parts.map(
      (part, weekday) =>
        1 +
        shareBelieved(doubts.partOfWeek, known.length) * (part - 1) +
        shareBelieved(doubts.weekday, known.length) * (ratioOf(found[weekday], usual[weekday], part) - part),
    ),
  );
}
