import { fade } from "../calendar.js";
import { firstTrialOf, type Series } from "../history/series.js";
import { ratioOf, sumOf } from "../statistics.js";
import { beliefIn, deviance } from "./validation.js";

const HALF_LIVES = [3, 7, 14, 28, 56, 112, 448];
const SHRINKAGES = [0, 0.1, 0.3, 1, 3, 10, 30, 100];
/** What is believed before any validation: each shrinkage is as likely, and these are the middle of their ranges. */
export const FIRST_GUESS = { halfLifeDays: 28, shrinkage: 1 };
/** A site's recent mean leans on its long-run mean as on this many samples, so a site long unseen goes back to it. */
const PULL_TO_LONG_RUN = 2;
/** Validation reads an even spread of sites with about this many samples in all. More would not change the choice. */
const SAMPLES_VALIDATED = 40_000;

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
  const daily = fade(1, strengths.halfLifeDays);
  let [allValues, allExposures, recentValues, recentExposures, mean] = [0, 0, 0, 0, prior];
  for (let at = 0; at < days.length; at++) {
    allValues += values[at];
    allExposures += exposures[at];
    recentValues += values[at];
    recentExposures += exposures[at];
    const gap = at + 1 < days.length ? days[at + 1] - days[at] : 1;
    if (gap > 0 && allExposures > 0) {
      const faded = gap === 1 ? daily : fade(gap, strengths.halfLifeDays);
      recentValues *= faded;
      recentExposures *= faded;
      const own = (recentValues + (PULL_TO_LONG_RUN * allValues) / allExposures) / (recentExposures + PULL_TO_LONG_RUN);
      mean = prior + ((own - prior) * allExposures) / (allExposures + worthOfPrior(prior, mean, strengths.shrinkage));
    }
    means[at + 1] = mean;
  }
  return means;
}

/** In samples. A site that has shown itself to be ten times its prior is not like its peers, and owes them a tenth. */
export function worthOfPrior(prior: number, mean: number, shrinkage: number): number {
  return mean > prior && prior > 0 ? (shrinkage * prior) / mean : shrinkage;
}

/** Chooses the shrinkage, the half-life, and the shrinkage again, by how well each foretold the next sample. */
export function chooseMeanStrengths(history: Series[], priors: number[]): MeanStrengths {
  const trialsAt = history.map((series) => series.days.length - firstTrialOf(series));
  const stride = Math.ceil(sumOf(trialsAt, (trials) => trials) / SAMPLES_VALIDATED);
  const sites = trialsAt.flatMap((trials, site) => (trials > 0 ? [site] : [])).filter((_, at) => at % stride === 0);
  const trials = sumOf(sites, (site) => trialsAt[site]);
  if (trials === 0) return FIRST_GUESS;
  const lossOf = (strengths: MeanStrengths): number =>
    sumOf(sites, (site) => lossOfMeans(history[site], rollingMeans(history[site], priors[site], strengths)));
  const choose = (name: keyof MeanStrengths, candidates: number[], others: MeanStrengths): MeanStrengths => {
    const belief = beliefIn(
      candidates.map((candidate) => lossOf({ ...others, [name]: candidate })),
      trials,
    );
    // Averaged on a scale that is logarithmic but for a nudge that admits 0.
    const average = Math.expm1(sumOf(belief, (share, at) => share * Math.log1p(candidates[at] * 10))) / 10;
    return { ...others, [name]: average };
  };
  return choose(
    "shrinkage",
    SHRINKAGES,
    choose("halfLifeDays", HALF_LIVES, choose("shrinkage", SHRINKAGES, FIRST_GUESS)),
  );
}

function lossOfMeans(series: Series, means: Float64Array): number {
  const { values, exposures } = series;
  let loss = 0;
  for (let at = firstTrialOf(series); at < values.length; at++) loss += deviance(values[at], means[at] * exposures[at]);
  return loss;
}
