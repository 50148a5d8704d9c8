// The constants of Algorithms 3 and 4 (sections 4.1 and 5.1), and the ρ of the proof of Lemma 6 (appendix A).
import type { PaperConstants } from "../../model/plan-options.js";
import { PROVEN_RATIO } from "./quota-tour/proven-quota-tour.js";

/** The paper's own, but ρ is the ratio of the k-TSP routine here. They serve its proof, and with them a phase takes every site that it can reach. */
export const PAPER_CONSTANTS: PaperConstants = {
  growth: 1.1,
  repetitions: 6000,
  tolerance: 1e-5,
  richness: 1 / 300,
  stretch: PROVEN_RATIO,
};

/** Few phases of one tour each: no proof covers these, and their orders are far quicker to drive. */
export const PRACTICAL_CONSTANTS: PaperConstants = {
  growth: 1.9,
  repetitions: 1,
  tolerance: 1e-5,
  richness: 1 / 300,
  stretch: 1,
};
