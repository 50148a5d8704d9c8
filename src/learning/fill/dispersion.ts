import type { Series } from "../history/series.js";
import { sumOf, totalOf } from "../statistics.js";

/** A spread takes many loads to learn, so the depot's counts as this many of a site's own. */
const LOADS_BORROWED = 16;
/** With fewer than this in the whole depot, the loads tell nothing. */
const LOADS_TO_TELL = 8;

/**
 * For each site, the variance of what comes over its mean. Things come one by one, so that is the same for a gap of any
 * length (Pearson's estimate).
 */
export function dispersionsOf(history: Series[]): (number | undefined)[] {
  const sites = history.map(({ values, exposures }) => {
    const rate = totalOf(values) / totalOf(exposures);
    if (!(rate > 0)) return { scatter: 0, freedom: 0 };
    const terms = values.map((value, at) => (value - rate * exposures[at]) ** 2 / (rate * exposures[at]));
    return { scatter: totalOf(terms), freedom: values.length - 1 };
  });
  const allFreedom = sumOf(sites, ({ freedom }) => freedom);
  if (allFreedom < LOADS_TO_TELL) return sites.map(() => undefined);
  const ofDepot = sumOf(sites, ({ scatter }) => scatter) / allFreedom;
  return sites.map(({ scatter, freedom }) => (scatter + LOADS_BORROWED * ofDepot) / (freedom + LOADS_BORROWED));
}
