import { fade } from "../calendar.js";
import type { Series } from "../history/series.js";

/** What is believed before any validation: the middle of the ranges that it tries. */
export const FIRST_GUESS = { halfLifeDays: 28, shrinkage: 1 };
/** A site's recent mean leans on its long-run mean as on this many samples, so a site long unseen goes back to it. */
const PULL_TO_LONG_RUN = 2;

export interface MeanStrengths {
  halfLifeDays: number;
  shrinkage: number;
}

/**
 * A site's mean at an exposure of 1, as it was known on the morning of each sample, and last on the morning after them
 * all: its own recent mean, shrunk toward `prior`.
 */
export function rollingMeans(
  { days, values, exposures }: Series,
  prior: number,
  strengths: MeanStrengths,
): Float64Array {
  const means = new Float64Array(days.length + 1).fill(prior);
  const { halfLifeDays, shrinkage } = strengths;
  const daily = fade(1, halfLifeDays);
  let allValues = 0,
    allExposures = 0,
    recentValues = 0,
    recentExposures = 0;
  let mean = prior;
  for (let at = 0; at < days.length; at++) {
    allValues += values[at];
    allExposures += exposures[at];
    recentValues += values[at];
    recentExposures += exposures[at];
    const gap = at + 1 < days.length ? days[at + 1] - days[at] : 1;
    if (gap > 0 && allExposures > 0) {
      const faded = gap === 1 ? daily : fade(gap, halfLifeDays);
      recentValues *= faded;
      recentExposures *= faded;
      const own = (recentValues + (PULL_TO_LONG_RUN * allValues) / allExposures) / (recentExposures + PULL_TO_LONG_RUN);
      const worth = worthOfPrior(prior, mean, shrinkage);
      mean = (own * allExposures + prior * worth) / (allExposures + worth);
    }
    means[at + 1] = mean;
  }
  return means;
}

/** In samples. A site that has shown itself to be ten times its prior is not like its peers, and owes them a tenth. */
export function worthOfPrior(prior: number, mean: number, shrinkage: number): number {
  return mean > prior && prior > 0 ? (shrinkage * prior) / mean : shrinkage;
}
