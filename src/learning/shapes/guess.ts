import type { SiteToLearn } from "../request.js";
import type { Atom } from "./compact.js";
import { scaled, spreadOf, withMean } from "./spread.js";

/** With nothing else to go by, a site is taken to stray from its mean by half of it. */
export const ASSUMED_DEVIATION = 0.5;
/** Chances of 0 to 8 heads are those of a bell that fits between two ends. */
const TOSSES = 8;

/** A distribution from the site's `expected`, `min` and `max`, whichever it has. Its weights sum to 1. */
export function guessOf({ expected, min, max }: SiteToLearn): Atom[] | undefined {
  const least = min ?? 0;
  if (max === undefined) {
    if (expected === undefined && min === undefined) return undefined;
    // A least value alone is taken to be half of the mean.
    const above = withMean(spreadOf(ASSUMED_DEVIATION), (expected ?? 2 * least) - least);
    return above.map(({ value, weight }) => ({ value: least + value, weight }));
  }
  if (max === least) return [{ value: max, weight: 1 }];
  return between(least, max, expected === undefined ? 0.5 : (expected - least) / (max - least));
}

/** A beta-binomial from `least` to `most`, with its mean `share` of the way up. At a half it is a low arch. */
function between(least: number, most: number, share: number): Atom[] {
  const [up, down] = [4 * share, 4 * (1 - share)];
  const rising = (from: number, terms: number): number => (terms === 0 ? 1 : from * rising(from + 1, terms - 1));
  const atoms = Array.from({ length: TOSSES + 1 }, (_, heads) => ({
    value: least + ((most - least) * heads) / TOSSES,
    weight: (rising(up, heads) / rising(1, heads)) * (rising(down, TOSSES - heads) / rising(1, TOSSES - heads)),
  }));
  return scaled(atoms, 1, rising(1, TOSSES) / rising(up + down, TOSSES));
}
