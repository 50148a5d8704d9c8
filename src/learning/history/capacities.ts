import type { SiteToLearn } from "../request.js";
import { OVERFULL } from "./typos.js";
import type { Visit } from "./visits.js";

/** More finds than this above a capacity are no slips of the pen. */
const SHARE_ABOVE = 1 / 3;

/**
 * The ids of the sites whose capacity cannot be in the unit of their finds, as when it counts compartments. A site that
 * has nothing to tell by goes with most of the others.
 */
export function sitesOverCapacity(history: Visit[][], sites: SiteToLearn[]): Set<string> {
  const judged = sites.flatMap(({ id, capacity, expected, min }, site) => {
    if (capacity === undefined) return [];
    const finds = history[site].flatMap(({ value, percent }) => (value > 0 && !percent ? value : []));
    const values = finds.length > 0 ? finds : [expected ?? min ?? []].flat();
    const above = values.filter((value) => value > OVERFULL * capacity);
    return { id, isTold: values.length > 0, isOver: above.length > SHARE_ABOVE * values.length };
  });
  const areMostOver = 2 * judged.filter(({ isOver }) => isOver).length > judged.filter(({ isTold }) => isTold).length;
  return new Set(judged.filter(({ isTold, isOver }) => (isTold ? isOver : areMostOver)).map(({ id }) => id));
}
