import { firstTrialOf, type Series } from "../history/series.js";
import { sumOf } from "../statistics.js";
import { carryOverSignals } from "./carry-over-signals.js";
import { corrected, fitCorrection } from "./corrections.js";
import { FIRST_GUESS, rollingMeans, type MeanStrengths } from "./site-mean.js";
import { beliefIn, deviance } from "./validation.js";

const HALF_LIVES = [3, 7, 14, 28, 56, 112, 448];
const SHRINKAGES = [0, 0.1, 0.3, 1, 3, 10, 30, 100];
/** Validation reads an even spread of sites with about this many samples in all. More would not change the choice. */
const SAMPLES_VALIDATED = 40_000;

/**
 * Chooses the shrinkage, the half-life, and the shrinkage again, by how well each foretold the next sample. Each is
 * judged with carry-over on top. Without it, bins whose full days are followed by empty ones would make every short
 * half-life look bad, and a true rise would be followed too slowly.
 */
export function chooseMeanStrengths(history: Series[], priors: number[], today: number): MeanStrengths {
  const trialsAt = history.map((series) => series.days.length - firstTrialOf(series));
  const stride = Math.ceil(sumOf(trialsAt, (trials) => trials) / SAMPLES_VALIDATED);
  const sites = trialsAt.flatMap((trials, site) => (trials > 0 ? [site] : [])).filter((_, at) => at % stride === 0);
  const trials = sumOf(sites, (site) => trialsAt[site]);
  if (trials === 0) return FIRST_GUESS;
  const sample = sites.map((site) => history[site]);
  const meansWith = (strengths: MeanStrengths): Float64Array[] =>
    sites.map((site) => rollingMeans(history[site], priors[site], strengths));
  const carryOver = fitCorrection(carryOverSignals, sample, meansWith(FIRST_GUESS), today).strengths;
  const lossOf = (strengths: MeanStrengths): number =>
    sumOf(meansWith(strengths), (means, at) =>
      lossOfMeans(sample[at], corrected(means, carryOverSignals.read(sample[at], means, today), carryOver)),
    );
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
