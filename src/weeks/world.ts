import type { Draft } from "../learning/learned-problem.js";
import type { Observation } from "../model/observation.js";
import type { DepotTerms } from "../model/terms.js";

/** A depot, and what will really happen at its sites, whoever plans. */
export interface World {
  firstDate: string;
  terms: DepotTerms;
  fillsUp: boolean;
  /** The sites that are known on a date, with their terms. Jobs may come in as the days go. */
  draftOn: (date: string) => Draft;
  /** What was seen before the first date. */
  history: Observation[];
  /** On the day that is `ahead` of the first: what a site holds, or came to it overnight, or how long its job takes. */
  draw: (siteId: string, ahead: number) => number;
  isShut?: (siteId: string, ahead: number) => boolean;
  /** With `fillsUp`: the most that fits. The first day's draw is then all that the site holds. */
  capacityOf?: (siteId: string) => number;
}
