import { fade, isWorkday, weekdayOf } from "../calendar.js";
import type { Signals } from "./corrections.js";

/** A site's weekly habits are read from about the last two months. */
const HALF_LIFE_DAYS = 56;
/** A habit is half believed once it has been seen this many times. */
const SAMPLES_FOR_A_HABIT = 2;

/** The sums are kept for the seven weekdays, and then for these. */
const [WORKDAYS, WEEKEND, ALL] = [7, 8, 9];

/**
 * A site's own week, beyond the depot's: an office district is dead on Sundays, when a park is full. One signal is how it
 * does in this part of the week, which is learned fast. The other is how this very weekday differs from that.
 */
export const weekdaySignals: Signals = {
  count: 2,
  leastStrength: 0,
  read(series, _means, today) {
    const { days } = series;
    const readings = new Float64Array(2 * (days.length + 1));
    const [values, exposures] = [new Float64Array(ALL + 1), new Float64Array(ALL + 1)];
    // Later samples weigh more, which is the same as fading the earlier ones and cheaper.
    let weight = 1;
    for (let at = 0, known = 0; at <= days.length; at++) {
      const day = at < days.length ? days[at] : today;
      for (; known < at && days[known] < day; known++) {
        weight = fade(days[0] - days[known], HALF_LIFE_DAYS);
        addOn(days[known], weight * series.values[known], values);
        addOn(days[known], weight * series.exposures[known], exposures);
      }
      if (values[ALL] === 0 || exposures[ALL] === 0) continue;
      const mean = values[ALL] / exposures[ALL];
      const doubt = weight * SAMPLES_FOR_A_HABIT;
      const ofPart = (values[partOfWeek(day)] + doubt * mean) / (exposures[partOfWeek(day)] + doubt);
      const ofWeekday = (values[weekdayOf(day)] + doubt * ofPart) / (exposures[weekdayOf(day)] + doubt);
      readings[2 * at] = ofPart / mean - 1;
      readings[2 * at + 1] = (ofWeekday - ofPart) / mean;
    }
    return readings;
  },
};

function addOn(day: number, amount: number, sums: Float64Array): void {
  sums[weekdayOf(day)] += amount;
  sums[partOfWeek(day)] += amount;
  sums[ALL] += amount;
}

function partOfWeek(day: number): number {
  return isWorkday(weekdayOf(day)) ? WORKDAYS : WEEKEND;
}
