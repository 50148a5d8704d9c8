import { sumOf } from "../statistics.js";

/** A forecast of nothing counts as this share of what was found, so that one surprise has a finite price. */
const LEAST_FORECAST = 1e-4;

/**
 * How badly `expected` missed `value`: Poisson's deviance. It is least at the true mean whatever the distribution, and
 * lets a large site count for more than a small one without drowning it, as a squared error would.
 */
export function deviance(value: number, expected: number): number {
  if (value === 0) return 2 * expected;
  const forecast = Math.max(expected, value * LEAST_FORECAST);
  return Math.max(0, 2 * (value * Math.log(value / forecast) - value + forecast));
}

/**
 * How much to believe each candidate, given its loss over `trials` forecasts: its quasi-likelihood, scaled to sum to 1.
 * A short history cannot tell the candidates apart and so gives their average, where picking the best would pick noise.
 */
export function beliefIn(losses: readonly number[], trials: number): number[] {
  const best = Math.min(...losses);
  const dispersion = Math.max(best, 1e-9 * Math.max(...losses), 1e-12) / Math.max(trials, 1e-9);
  const likelihoods = losses.map((loss) => Math.exp((best - loss) / (2 * dispersion)));
  const total = sumOf(likelihoods, (likelihood) => likelihood);
  return likelihoods.map((likelihood) => likelihood / total);
}
