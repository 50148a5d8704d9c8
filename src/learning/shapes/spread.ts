import { meanOfAtoms, type Atom } from "./compact.js";

/** Steps of a standard normal, out to where a day in a few hundred lies. */
const STEPS = [-3, -2.25, -1.5, -0.75, 0, 0.75, 1.5, 2.25, 3];

/** A log-normal with a mean of 1, whose standard deviation is `deviation`. Its weights sum to 1. */
export function spreadOf(deviation: number): Atom[] {
  const sigma = Math.sqrt(Math.log1p(deviation ** 2));
  const total = STEPS.reduce((sum, step) => sum + Math.exp(-(step ** 2) / 2), 0);
  return withMean(
    STEPS.map((step) => ({ value: Math.exp(sigma * step), weight: Math.exp(-(step ** 2) / 2) / total })),
    1,
  );
}

export function withMean(atoms: readonly Atom[], mean: number): Atom[] {
  return scaled(atoms, mean / (meanOfAtoms(atoms) || 1), 1);
}

export function scaled(atoms: readonly Atom[], valueTimes: number, weightTimes: number): Atom[] {
  return atoms.map(({ value, weight }) => ({ value: value * valueTimes, weight: weight * weightTimes }));
}
