import type { Learned } from "../../learning/learned.js";
import type { Measure } from "../../model/observation.js";

export interface SetKey {
  depotId: string;
  measure: Measure;
  date: string;
}

/** What was learned for one depot, measure and date. */
export interface DistributionSet extends Learned {
  /** The depot's `evidenceVersion` that it rests on. */
  version: number;
  learnedAt: Date;
}
