import type { Sample } from "../history/samples.js";
import { clamp, sumOf } from "../statistics.js";

/** Before any evidence, a signal's strength is believed to lie about this far from 0. */
const PRIOR_SPREAD = 0.3;
/** No correction takes a mean below this share of itself: every site keeps some chance. */
const LEAST_FACTOR = 0.1;

/** Things that were known of a site on each morning, and that may foretell how far it is off its mean that day. */
export interface Signals {
  count: number;
  /** `count` numbers for each sample and then for `today`. Each is 0 where it has nothing to say. */
  read(samples: Sample[], means: Float64Array, today: number): Float64Array;
}

/**
 * Finds how much each signal has been worth over the whole depot, by ridge regression of the misses on the signals, and
 * gives each site's factors on its `means`. A signal that foretold nothing gets a strength near 0.
 */
export function fitCorrection(
  signals: Signals,
  history: Sample[][],
  means: Float64Array[],
  today: number,
): { strengths: number[]; factors: Float64Array[] } {
  const { count } = signals;
  const readings = history.map((samples, site) => signals.read(samples, means[site], today));
  const equations = Array.from({ length: count }, () => new Float64Array(count + 1));
  let [scatter, trials] = [0, 0];
  history.forEach((samples, site) => {
    const reading = readings[site];
    samples.forEach(({ day, value, exposure }, index) => {
      const expected = means[site][index] * exposure;
      if (day === samples[0].day || expected === 0) return;
      scatter += (value - expected) ** 2 / Math.max(expected, value / 20);
      trials++;
      for (let row = 0; row < count; row++) {
        const signal = reading[index * count + row];
        for (let column = 0; column < count; column++) {
          equations[row][column] += expected * signal * reading[index * count + column];
        }
        equations[row][count] += signal * (value - expected);
      }
    });
  });
  equations.forEach((equation, row) => (equation[row] += (scatter / trials || 1) / PRIOR_SPREAD ** 2));
  const strengths = solve(equations);
  const factors = readings.map((reading, site) =>
    means[site].map((_, index) => {
      const shift = sumOf(strengths, (strength, column) => strength * reading[index * count + column]);
      return clamp(1 + shift, LEAST_FACTOR, Infinity);
    }),
  );
  return { strengths, factors };
}

/** Gauss-Jordan elimination. A ridge's equations are positive definite, so it needs no pivoting. */
function solve(equations: Float64Array[]): number[] {
  equations.forEach((pivot, column) => {
    for (const equation of equations) {
      if (equation === pivot) continue;
      const times = equation[column] / pivot[column];
      pivot.forEach((entry, at) => (equation[at] -= times * entry));
    }
  });
  return equations.map((equation, row) => equation[equations.length] / equation[row]);
}
