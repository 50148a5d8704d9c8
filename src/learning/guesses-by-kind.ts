import type { Series } from "./history/series.js";
import type { SiteToLearn } from "./request.js";
import { meanOfAtoms, type Atom } from "./shapes/compact.js";
import { scaled } from "./shapes/spread.js";
import { totalOf } from "./statistics.js";

/** A guess is believed as much as this many jobs of its kind. */
const WORTH_OF_A_GUESS = 4;

/**
 * Mends the guess at each new job by how the jobs with just its tags came out against theirs. One that had no guess is
 * set against the new job's.
 */
export function guessesByKind(
  sites: SiteToLearn[],
  guesses: (Atom[] | undefined)[],
  history: Series[],
): (Atom[] | undefined)[] {
  const kindOf = ({ tags = [] }: SiteToLearn): string => JSON.stringify(tags.toSorted());
  const kinds = new Map<string, { jobs: number; took: number; guessed: number; unguessed: number }>();
  sites.forEach((site, index) => {
    const [{ values }, guess] = [history[index], guesses[index]];
    // Jobs with no tags are of one kind only in how far off the guesses at them are.
    if (values.length === 0 || (!guess && !site.tags?.length)) return;
    const kind = kinds.get(kindOf(site)) ?? { jobs: 0, took: 0, guessed: 0, unguessed: 0 };
    kind.jobs++;
    kind.took += totalOf(values) / values.length;
    if (guess) kind.guessed += meanOfAtoms(guess);
    else kind.unguessed++;
    kinds.set(kindOf(site), kind);
  });
  return guesses.map((guess, index) => {
    const kind = kinds.get(kindOf(sites[index]));
    if (!guess || !kind || history[index].values.length > 0) return guess;
    const guessed = kind.guessed + kind.unguessed * meanOfAtoms(guess);
    const trust = kind.jobs / (kind.jobs + WORTH_OF_A_GUESS);
    return guessed > 0 ? scaled(guess, 1 + trust * (kind.took / guessed - 1), 1) : guess;
  });
}
