// ALG_k-TSP (appendix A). It is exact on few vertices. Above that a heuristic answers, and a proven routine behind it.
import { exactQuotaTour } from "./exact-quota-tour.js";
import { grownQuotaTour } from "./grown-quota-tour.js";
import type { Prizes, QuotaTour } from "./prizes.js";
import { PROVEN_RATIO, provenQuotaTour } from "./proven-quota-tour.js";

/** The exact routine takes about a millisecond on this many, and twice that for each one more. */
const MOST_EXACT_VERTICES = 12;

/**
 * Prepares the routine for every quota at once, so that a binary search over quotas pays for one search. Tours
 * longer than `limit` are of no use to the caller, and are not looked for.
 */
export function quotaTourWithin(limit: number, prizes: Prizes): QuotaTour {
  return prizes.vertices.length <= MOST_EXACT_VERTICES ? exactQuotaTour(limit, prizes) : grownQuotaTour(limit, prizes);
}

/**
 * Finds a tour within `limit` for every quota that a tour of `limit / PROVEN_RATIO` has. It is the slower, so it is
 * asked only for the quotas that `quick` fails at.
 */
export function withProof(quick: QuotaTour, limit: number, prizes: Prizes): QuotaTour {
  if (prizes.vertices.length <= MOST_EXACT_VERTICES) return quick;
  return (profit) => {
    const tour = quick(profit) ?? provenQuotaTour(prizes, profit, limit / PROVEN_RATIO).tour;
    return tour && tour.length <= limit ? tour : undefined;
  };
}
