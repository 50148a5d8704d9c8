import { fade, weekdayOf } from "../calendar.js";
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
  read(samples, _means, today) {
    const readings = new Float64Array(2 * (samples.length + 1));
    const [values, exposures] = [new Float64Array(ALL + 1), new Float64Array(ALL + 1)];
    const leaning = (group: number, toward: number, doubt: number): number =>
      (values[group] + doubt * toward) / (exposures[group] + doubt);
    let known = 0;
    // Later samples weigh more, which is the same as fading the earlier ones and cheaper.
    let weight = 1;
    for (let index = 0; index <= samples.length; index++) {
      const day = index < samples.length ? samples[index].day : today;
      for (; known < index && samples[known].day < day; known++) {
        const { day: then, value, exposure } = samples[known];
        weight = fade(samples[0].day - then, HALF_LIFE_DAYS);
        for (const group of [weekdayOf(then), partOfWeek(then), ALL]) {
          values[group] += weight * value;
          exposures[group] += weight * exposure;
        }
      }
      if (values[ALL] === 0 || exposures[ALL] === 0) continue;
      const mean = values[ALL] / exposures[ALL];
      const part = leaning(partOfWeek(day), mean, weight * SAMPLES_FOR_A_HABIT);
      readings[2 * index] = part / mean - 1;
      readings[2 * index + 1] = (leaning(weekdayOf(day), part, weight * SAMPLES_FOR_A_HABIT) - part) / mean;
    }
    return readings;
  },
};

function partOfWeek(day: number): number {
  return weekdayOf(day) < 5 ? WORKDAYS : WEEKEND;
}
