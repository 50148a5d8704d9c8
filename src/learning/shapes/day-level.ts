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
/**
 * Tomorrow is as likely to be the worst day yet as any one day on record was. These are the powers of a bad day's level
 * that it may then come to. A tour that is sure to be over by some stop curls home there, and is lost on such a day.
 */
const NEW_LOWS = [
  { power: 1.5, days: 0.7 },
  { power: 2.5, days: 0.3 },
];
/** A bad day is one that this share of days are as low as. */
const BAD_DAYS = 0.03;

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
  const bad = Math.min(1, lowEnd(seen, BAD_DAYS));
  const newLows = NEW_LOWS.map(({ power, days }) => ({ value: bad ** power, weight: days * perDay }));
  // To a tour, a level is the quota divided by it. So it is these that are merged, which keeps the low days apart.
  const quotas = inverted([...seen, ...unseen, ...newLows]);
  return withMean(inverted(compact(quotas, LEVELS), 0).reverse(), 1);
}

function inverted(atoms: Atom[], least = LEAST_LEVEL): Atom[] {
  return atoms.map(({ value, weight }) => ({ value: 1 / Math.max(least, value), weight }));
}

/** The least value that has `share` of the weight at or below it. */
function lowEnd(atoms: Atom[], share: number): number {
  let left = share * sumOf(atoms, ({ weight }) => weight);
  return atoms.toSorted((a, b) => a.value - b.value).find(({ weight }) => (left -= weight) < 0)?.value ?? 1;
}
