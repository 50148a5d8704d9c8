// ALG_k-TSP (appendix A). The paper calls a 3-approximation; this is exact on few vertices, and a heuristic above.
import { exactQuotaTour } from "./exact-quota-tour.js";
import { grownQuotaTour } from "./grown-quota-tour.js";
import type { Prizes, QuotaTour } from "./prizes.js";

/** The exact routine takes about a millisecond on this many, and twice that for each one more. */
const MOST_EXACT_VERTICES = 12;

/**
 * Prepares the routine for every quota at once, so that a binary search over quotas pays for one search. Tours
 * longer than `limit` are of no use to the caller, and are not looked for.
 */
export function quotaTourWithin(limit: number, prizes: Prizes): QuotaTour {
  return prizes.vertices.length <= MOST_EXACT_VERTICES ? exactQuotaTour(limit, prizes) : grownQuotaTour(limit, prizes);
}
