import { isWorkday, weekdayOf } from "../calendar.js";

/**
 * How many average days' worth comes between the mornings of two days, where a day of the weekend brings `weekend`
 * times as much as a workday.
 */
export function fillingDays(from: number, to: number, weekend = 1): number {
  if (weekend === 1) return to - from;
  const wholeWeeks = 7 * Math.floor((to - from) / 7);
  let rest = 0;
  for (let day = from + wholeWeeks; day < to; day++) rest += isWorkday(weekdayOf(day)) ? 1 : weekend;
  return wholeWeeks + (7 * rest) / (5 + 2 * weekend);
}
