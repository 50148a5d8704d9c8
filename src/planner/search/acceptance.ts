import type { Move } from "../cost/surrogates/move.js";
import type { Surrogate } from "../cost/surrogates/surrogate.js";

/** Temperatures at the beginning and the end of a run, as shares of a typical leg. */
export interface Cooling {
  from: number;
  to: number;
}

const LEAST_STAKE = 0.001;
/** Quantiles of the exponential distribution, which spare a logarithm for each move. */
const EXPONENTIAL = Float64Array.from({ length: 2048 }, (_, index) => -Math.log((index + 0.5) / 2048));

/** `progress` runs from 0 to 1. */
export function temperatureAt({ from, to }: Cooling, progress: number): number {
  return from * (to / from) ** progress;
}

/** Metropolis's rule, as the rise that a move may make, for a `draw` from 0 to 1. */
export function allowedRise(heat: number, draw: number): number {
  return heat * EXPONENTIAL[(draw * EXPONENTIAL.length) | 0];
}

/** What is at stake falls along a route with the chance of getting there. So does the heat, or the tail would be noise. */
export function stakeOf(surrogate: Surrogate, { drafts, size }: Move): number {
  const first = surrogate.chanceOnward(drafts[0].tour, drafts[0].kept);
  return Math.max(LEAST_STAKE, first, size > 1 ? surrogate.chanceOnward(drafts[1].tour, drafts[1].kept) : 0);
}
