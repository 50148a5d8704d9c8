import { fade } from "../calendar.js";
import { ratioOf, sumOf } from "../statistics.js";
import { SEASON_DAYS, type MeasuredLevel } from "./measured-levels.js";

/** A level is set against a forecast of at least this, where 1 is the history's average, to keep ratios in bounds. */
const LEAST_FORECAST = 0.02;
/** A forecast made from this few days misses by more than later ones will, and its surprise counts half. */
const DAYS_TO_SETTLE = 14;
/** Noise does not lift a measured level by more than this many standard errors. */
const PLAUSIBLE_ERRORS = 3;

/** How one day's level came out against its forecast. */
export interface Surprise {
  /** Measured over forecast. */
  ratio: number;
  /** The part of the ratio's variance that is the sites' own noise. */
  noise: number;
  /** How far two of the day's sites missed in the same direction, on average. Left out on a day with one sample. */
  covariance?: number;
  weight: number;
}

/** Days that were rightly expected to hold next to nothing say little about the others, and get little weight. */
export function surprisesOf(levels: MeasuredLevel[], forecasts: number[]): Surprise[] {
  return levels.map(({ day, level, noise, pairs }, index) => {
    const forecast = Math.max(forecasts[index], LEAST_FORECAST);
    // A forecast from few days is off by those days' noise. The sites' own distributions are widened for that already.
    const ofForecast = index > 0 && noise < Infinity ? noise / index : 0;
    return {
      ratio: level / forecast,
      noise,
      covariance: pairs && pairs.product / forecast ** 2 - (2 * pairs.ratio) / forecast + 1 - ofForecast,
      weight:
        fade(levels[levels.length - 1].day - day, SEASON_DAYS) *
        Math.min(1, forecasts[index]) ** 2 *
        (index / (index + DAYS_TO_SETTLE)),
    };
  });
}

/**
 * The variance of the surprise that all sites share. A measured level also swings with the sites' own noise, which their
 * distributions carry already. Their covariance does not. It counts only if chance alone would seldom give as much.
 */
export function sharedVariance(surprises: Surprise[]): number {
  const told = surprises.filter(({ noise, covariance }) => noise < Infinity && covariance !== undefined);
  let variance = 0;
  let error = 0;
  // Days are weighed by their precision, which depends on the answer: start from a swing of a fifth, and go round twice.
  for (let [round, assumed] = [0, 0.04]; round < 2; round++, assumed = Math.max(variance, 1e-6)) {
    const weights = told.map(({ weight, noise }) => weight / (assumed + noise) ** 2);
    const total = sumOf(weights, (weight) => weight);
    variance = ratioOf(
      sumOf(told, ({ covariance = 0 }, index) => weights[index] * covariance),
      total,
      0,
    );
    error = ratioOf(Math.sqrt(sumOf(told, ({ noise }, index) => 2 * (weights[index] * noise) ** 2)), total, 0);
  }
  // An estimate that only just passes has most likely passed by luck, so it is drawn toward 0 (James and Stein).
  return variance > 2 * error ? variance - (2 * error) ** 2 / variance : 0;
}

/** Each day's likeliest true level: its forecast, moved toward what was measured as far as the noise allows. */
export function likeliestLevels(levels: MeasuredLevel[], forecasts: number[], variance: number): number[] {
  return levels.map(({ level, noise }, index) => {
    const trust = ratioOf(variance, variance + noise, 0);
    // The first busy Sunday comes with a forecast of nothing. Left at that, it would make its sites look boundless.
    const least = level / (1 + PLAUSIBLE_ERRORS * Math.sqrt(noise));
    return Math.max(least, forecasts[index] + trust * (level - forecasts[index]));
  });
}
