import { fade } from "../calendar.js";
import { firstTrialOf, type Series } from "../history/series.js";
import { clamp, ratioOf, sumOf } from "../statistics.js";

/** At this, a site ten times as rich as another gains or loses a quarter on it. */
const LARGEST_TILT = 0.1;
const HALF_LIFE_DAYS = 28;
/** Older samples have a sixteenth of the weight or less. */
const DAYS_READ = 4 * HALF_LIFE_DAYS;

/** One site's recent samples, summed by recency. A size is the logarithm of its mean on that morning. */
interface Sums {
  expected: number;
  expectedSize: number;
  expectedSquare: number;
  miss: number;
  missSize: number;
}

/**
 * Whether rich sites have lately beaten their forecasts while poor ones fell short, as when a season fills the centre
 * first. Tours are made of the rich ones, so a tilt that leaves the total right still makes their forecasts wrong. The
 * reverse is what luck looks like, and is left to the shrinkage. Gives the factor that mends a mean.
 */
export function fitTilt(history: Series[], means: Float64Array[]): (mean: number) => number {
  const lastDay = history.reduce((last, { days }) => Math.max(last, days.at(-1) ?? last), -Infinity);
  const weightByAge = Float64Array.from({ length: DAYS_READ }, (_, age) => fade(age, HALF_LIFE_DAYS));
  const sites = history.map((series, site) => sumsOf(series, means[site], (day) => weightByAge[lastDay - day] ?? 0));
  const total = (name: keyof Sums): number => sumOf(sites, (sums) => sums[name]);
  const usualSize = ratioOf(total("expectedSize"), total("expected"), 0);
  const spread = total("expectedSquare") - usualSize * total("expectedSize");
  if (spread <= 1e-9 * total("expected")) return () => 1;

  // One step of a Poisson regression, with its error measured site by site, so that one site's change is no tilt.
  const votes = sites.map(({ miss, missSize }) => (missSize - usualSize * miss) / spread);
  const [measured, variance] = [sumOf(votes, (vote) => vote), sumOf(votes, (vote) => vote ** 2)];
  // It is drawn toward 0 as far as chance could explain it (James and Stein).
  const tilt = clamp(measured * Math.max(0, 1 - ratioOf(variance, measured ** 2, 1)), 0, LARGEST_TILT);
  return (mean) => (mean > 0 ? Math.exp(tilt * (Math.log(mean) - usualSize)) : 1);
}

function sumsOf(series: Series, means: Float64Array, weightOn: (day: number) => number): Sums {
  const { days, values, exposures } = series;
  const sums = { expected: 0, expectedSize: 0, expectedSquare: 0, miss: 0, missSize: 0 };
  for (let at = firstTrialOf(series); at < days.length; at++) {
    // An early mean leaned on its prior, and so erred, in a way that today's does not.
    const weight = weightOn(days[at]) * (at / days.length);
    if (weight === 0 || means[at] === 0) continue;
    const size = Math.log(means[at]);
    const expected = weight * means[at] * exposures[at];
    const miss = weight * values[at] - expected;
    sums.expected += expected;
    sums.expectedSize += expected * size;
    sums.expectedSquare += expected * size * size;
    sums.miss += miss;
    sums.missSize += miss * size;
  }
  return sums;
}
