import { sharedVariance, type Surprise } from "../means/surprises.js";
import { sumOf } from "../statistics.js";
import { compact, meanOfAtoms, type Atom } from "./compact.js";
import { scaled, spreadOf, withMean } from "./spread.js";

const LEVELS = 9;
/** A level that swings by less than this changes no plan. */
const LEAST_DEVIATION = 0.02;
/** A level of 0 would put every quota out of reach, and ask for a tour of all the sites. */
const LEAST_LEVEL = 0.1;
/** Days unlike any on record are given the weight of this many days, spread this much wider than those on record. */
const UNSEEN = { days: 3, widening: 1.5 };

/** The factor that tomorrow's sites will share, from how past days surprised. Nothing, if they shared no surprise. */
export function dayLevelOf(surprises: Surprise[]): Atom[] | undefined {
  const variance = sharedVariance(surprises);
  if (variance < LEAST_DEVIATION ** 2) return undefined;
  // Each surprise is drawn in just so far that their variance is the shared one, without the sites' own noise.
  const seen = surprises.map(({ ratio, noise, weight }) => {
    const shared = variance / (variance + noise);
    return { value: 1 + (ratio - 1) * Math.sqrt(shared), weight: weight * shared };
  });
  const perDay = sumOf(seen, ({ weight }) => weight ** 2) / sumOf(seen, ({ weight }) => weight);
  const unseen = scaled(spreadOf(UNSEEN.widening * Math.sqrt(variance)), meanOfAtoms(seen), UNSEEN.days * perDay);
  const levels = [...seen, ...unseen].map(({ value, weight }) => ({ value: Math.max(LEAST_LEVEL, value), weight }));
  return withMean(compact(levels, LEVELS), 1);
}
