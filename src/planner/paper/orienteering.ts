// ALG_Bicrit-Orient (section 2.3, and the proof of Lemma 6 in appendix A): binary search over the k-TSP routine.
import type { PaperConstants } from "../../model/plan-options.js";
import { profitOf, type Prizes, type PrizeTour } from "./quota-tour/prizes.js";
import { quotaTourWithin } from "./quota-tour/quota-tour.js";

const STAY_HOME: PrizeTour = { vertices: [], length: 0, profit: 0 };

/**
 * A tour of length at most `stretch × budget`. If the k-TSP routine is within `stretch` of the shortest, its profit
 * is within `tolerance` of the most that any tour of length `budget` has. With a stretch of 1 this is ALG_Orient.
 */
export function orienteer(
  prizes: Prizes,
  budget: number,
  { stretch, tolerance }: Pick<PaperConstants, "stretch" | "tolerance">,
): PrizeTour {
  const quotaTour = quotaTourWithin(stretch * budget, prizes);
  // The least positive quota: even where all profits are below the tolerance, a tour that fits is found.
  let best = quotaTour(Number.MIN_VALUE);
  if (best === undefined) return STAY_HOME;
  let tooMuch = profitOf(prizes.profits, prizes.vertices);
  const everything = quotaTour(tooMuch);
  if (everything) return everything;

  // Floating point cannot halve an interval for ever.
  const closeEnough = Math.max(tolerance, 4 * Number.EPSILON * tooMuch);
  while (tooMuch - best.profit > closeEnough) {
    const quota: number = (best.profit + tooMuch) / 2;
    const tour = quotaTour(quota);
    if (tour) best = tour;
    else tooMuch = quota;
  }
  return best;
}
