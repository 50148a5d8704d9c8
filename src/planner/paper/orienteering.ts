// ALG_Bicrit-Orient (section 2.3, and the proof of Lemma 6 in appendix A): binary search over the k-TSP routine.
import type { PaperConstants } from "../../model/plan-options.js";
import { profitOf, type Prizes, type PrizeTour, type QuotaTour } from "./quota-tour/prizes.js";
import { PROVEN_RATIO } from "./quota-tour/proven-quota-tour.js";
import { quotaTourWithin, withProof } from "./quota-tour/quota-tour.js";

const STAY_HOME: PrizeTour = { vertices: [], length: 0, profit: 0 };

/**
 * A tour of length at most `stretch × budget`. In a metric, and with a stretch of at least `PROVEN_RATIO`, its profit
 * is within `tolerance` of the most that any tour of length `budget` has.
 */
export function orienteer(
  prizes: Prizes,
  budget: number,
  { stretch, tolerance }: Pick<PaperConstants, "stretch" | "tolerance">,
): PrizeTour {
  const quick = quotaTourWithin(stretch * budget, prizes);
  // The least positive quota: even where all profits are below the tolerance, a tour that fits is found.
  const first = quick(Number.MIN_VALUE);
  if (first === undefined) return STAY_HOME;
  const all = profitOf(prizes.profits, prizes.vertices);
  // Floating point cannot halve an interval for ever.
  const closeEnough = Math.max(tolerance, 4 * Number.EPSILON * all);
  const best = quick(all) ?? richest(quick, first, all, closeEnough);
  if (stretch < PROVEN_RATIO) return best;

  // One quota more settles it: mostly the proven routine shows that no tour of one budget has it.
  const proven = withProof(quick, stretch * budget, prizes);
  const better = proven(best.profit + closeEnough);
  return better ? richest(proven, better, all, closeEnough) : best;
}

function richest(quotaTour: QuotaTour, first: PrizeTour, most: number, closeEnough: number): PrizeTour {
  let [best, tooMuch] = [first, most];
  while (tooMuch - best.profit > closeEnough) {
    const quota: number = (best.profit + tooMuch) / 2;
    const tour = quotaTour(quota);
    if (tour) best = tour;
    else tooMuch = quota;
  }
  return best;
}
