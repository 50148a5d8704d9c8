import { firstTrialOf, type Series } from "../history/series.js";
import { sumOf } from "../statistics.js";

/** Before any evidence, a signal's strength is believed to lie about this far from 0. */
const PRIOR_SPREAD = 0.3;
/** Where next to nothing scatters, this share of a signal's own weight keeps the equations solvable. */
const LEAST_RIDGE = 1e-6;
/** No correction takes a mean below this share of itself: every site keeps some chance. */
const LEAST_FACTOR = 0.1;
/** A find this many times its mean or more counts as no more scatter than that, so one surprise does not mute all. */
const LARGEST_SURPRISE = 20;

/** Things that were known of a site on each morning, and that may foretell how far it is off its mean that day. */
export interface Signals {
  count: number;
  /** A strength below this would make no sense, and can only come from the signal standing in for something else. */
  leastStrength: number;
  /** `count` numbers for each sample and then for `today`. Each is 0 where it has nothing to say. */
  read(series: Series, means: Float64Array, today: number): Float64Array;
}

/**
 * Finds how much each signal has been worth over the whole depot, by ridge regression of the misses on the signals, and
 * gives each site's factors on its `means`. A signal that foretold nothing gets a strength near 0.
 */
export function fitCorrection(
  signals: Signals,
  history: Series[],
  means: Float64Array[],
  today: number,
): { strengths: number[]; factors: Float64Array[] } {
  const readings = history.map((series, site) => signals.read(series, means[site], today));
  const equations = Array.from({ length: signals.count }, () => new Float64Array(signals.count + 1));
  const scatter = sumOf(history, (series, site) => addToEquations(series, means[site], readings[site], equations));
  const trials = sumOf(history, (series) => series.days.length - firstTrialOf(series));
  const ridge = (scatter / trials || 1) / PRIOR_SPREAD ** 2;
  equations.forEach((equation, row) => (equation[row] += Math.max(ridge, LEAST_RIDGE * equation[row])));
  const strengths = solve(equations).map((strength) => Math.max(signals.leastStrength, strength));
  return { strengths, factors: readings.map((reading) => factorsOf(reading, strengths)) };
}

/** `means` as signals of the given strengths correct them. */
export function corrected(means: Float64Array, reading: Float64Array, strengths: number[]): Float64Array {
  const products = factorsOf(reading, strengths);
  for (let at = 0; at < products.length; at++) products[at] *= means[at];
  return products;
}

/** Adds a site's samples to the normal equations, with a variance that grows as the mean does. Gives their scatter. */
function addToEquations(series: Series, means: Float64Array, reading: Float64Array, equations: Float64Array[]): number {
  const { values, exposures } = series;
  const count = equations.length;
  let scatter = 0;
  for (let at = firstTrialOf(series); at < values.length; at++) {
    const expected = means[at] * exposures[at];
    if (expected === 0) continue;
    const miss = values[at] - expected;
    scatter += (miss * miss) / Math.max(expected, values[at] / LARGEST_SURPRISE);
    for (let row = 0; row < count; row++) {
      const signal = reading[at * count + row];
      for (let column = 0; column < count; column++)
        equations[row][column] += expected * signal * reading[at * count + column];
      equations[row][count] += signal * miss;
    }
  }
  return scatter;
}

function factorsOf(reading: Float64Array, strengths: number[]): Float64Array {
  const count = strengths.length;
  const factors = new Float64Array(reading.length / count);
  for (let at = 0; at < factors.length; at++) {
    let factor = 1;
    for (let column = 0; column < count; column++) factor += strengths[column] * reading[at * count + column];
    factors[at] = Math.max(LEAST_FACTOR, factor);
  }
  return factors;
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
