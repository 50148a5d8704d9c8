import { fade } from "../calendar.js";
import type { Sample } from "../history/samples.js";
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
 * all. Its long-run mean is shrunk toward `prior`, and its recent mean toward that.
 */
export function rollingMeans(
  samples: Sample[],
  prior: number,
  { halfLifeDays, shrinkage }: MeanStrengths,
): Float64Array {
  const means = new Float64Array(samples.length + 1).fill(prior);
  const daily = fade(1, halfLifeDays);
  let [values, exposures, recentValues, recentExposures, mean] = [0, 0, 0, 0, prior];
  for (let index = 0; index < samples.length; index++) {
    const { day, value, exposure } = samples[index];
    values += value;
    exposures += exposure;
    recentValues += value;
    recentExposures += exposure;
    const gap = index + 1 < samples.length ? samples[index + 1].day - day : 1;
    if (gap > 0) {
      const faded = gap === 1 ? daily : fade(gap, halfLifeDays);
      recentValues *= faded;
      recentExposures *= faded;
      const borrowed = worthOfPrior(prior, mean, shrinkage);
      const longRun = ratioOf(values + borrowed * prior, exposures + borrowed, prior);
      mean = (recentValues + PULL_TO_LONG_RUN * longRun) / (recentExposures + PULL_TO_LONG_RUN);
    }
    means[index + 1] = mean;
  }
  return means;
}

/** In samples. A site that has shown itself to be ten times its prior is not like its peers, and owes them a tenth. */
export function worthOfPrior(prior: number, mean: number, shrinkage: number): number {
  return mean > prior && prior > 0 ? (shrinkage * prior) / mean : shrinkage;
}

/** Chooses the shrinkage, the half-life, and the shrinkage again, by how well each foretold the next sample. */
export function chooseMeanStrengths(history: Sample[][], priors: number[]): MeanStrengths {
  const stride = Math.ceil(sumOf(history, (samples) => samples.length) / SAMPLES_VALIDATED);
  const sites = history
    .flatMap((samples, site) => (samples.length > 1 ? [site] : []))
    .filter((_, at) => at % stride === 0);
  // A site's first day is forecast by its prior alone, whatever the strengths.
  const isTrial = (site: number, { day }: Sample): boolean => day > history[site][0].day;
  const trials = sumOf(sites, (site) => sumOf(history[site], (sample) => Number(isTrial(site, sample))));
  if (trials === 0) return FIRST_GUESS;
  const lossOf = (strengths: MeanStrengths): number =>
    sumOf(sites, (site) => {
      const means = rollingMeans(history[site], priors[site], strengths);
      return sumOf(history[site], (sample, at) =>
        isTrial(site, sample) ? deviance(sample.value, means[at] * sample.exposure) : 0,
      );
    });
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
