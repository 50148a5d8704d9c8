import { withPausesShortened } from "../history/pauses.js";
import { exposedTo, type Series } from "../history/series.js";
import type { Strengths } from "../learned.js";
import type { Peer } from "../similar-sites.js";
import { ratioOf, totalOf } from "../statistics.js";
import { carryOverSignals } from "./carry-over-signals.js";
import { fitCorrection } from "./corrections.js";
import { forecastLevel } from "./level-forecast.js";
import { chooseMeanStrengths } from "./mean-strengths.js";
import { measureLevels } from "./measured-levels.js";
import { choosePriors } from "./priors.js";
import { FIRST_GUESS, rollingMeans, worthOfPrior } from "./site-mean.js";
import { likeliestLevels, sharedVariance, surprisesOf, type Surprise } from "./surprises.js";
import { fitTilt } from "./tilt.js";
import { weekdaySignals } from "./weekday-signals.js";

/** The first week's forecasts know no weekdays. Once there are three weeks, their misses are no guide to tomorrow's. */
const WARM_UP_DAYS = 7;

export interface MeansRequest {
  /** At least one site has a sample. */
  history: Series[];
  today: number;
  peerChoices: Peer[][][];
  /** The user's own guesses at the sites' means, which take the place of what their peers say. */
  guesses: (number | undefined)[];
  /** Whether the surprise that a day's sites share is kept apart from their own noise. */
  sharesDayLevel: boolean;
}

export interface FittedSite {
  /** Today's, at an exposure of 1. */
  mean: number;
  /** With exposures that hold all that is known to have moved each value: fill, day level, weekday and carry-over. */
  series: Series;
  /** The site's own mean on the morning of each sample, and after the last. */
  means: Float64Array;
  ownShare: number;
  peers: Peer[];
}

/** A site's mean today is the depot's level × the site's own recent mean × its tilt, weekday and carry-over factors. */
export function fitMeans(request: MeansRequest): { sites: FittedSite[]; surprises: Surprise[]; strengths: Strengths } {
  const { today, guesses } = request;
  const {
    history: byLevel,
    level,
    surprises,
  } = levelled({ ...request, history: withPausesShortened(request.history) });
  const { priors: borrowed, peers } = choosePriors(byLevel, request.peerChoices);
  const priors = borrowed.map((prior, site) => guesses[site] ?? prior);
  // Weekdays come off first. Otherwise a short half-life would win just by remembering that yesterday was a workday too.
  const rough = byLevel.map((series, site) => rollingMeans(series, priors[site], FIRST_GUESS));
  const weekday = fitCorrection(weekdaySignals, byLevel, rough, today);
  const byWeekday = byLevel.map((series, site) => exposedTo(series, weekday.factors[site]));
  const strengths = chooseMeanStrengths(byWeekday, priors, today);
  const means = byWeekday.map((series, site) => rollingMeans(series, priors[site], strengths));
  const carryOver = fitCorrection(carryOverSignals, byWeekday, means, today);
  const explained = byWeekday.map((series, site) => exposedTo(series, carryOver.factors[site]));
  const tiltOf = fitTilt(explained, means);
  const sites = explained.map((series, site): FittedSite => {
    const [next, exposures] = [series.days.length, totalOf(series.exposures)];
    const own = means[site][next] * (next > 0 ? tiltOf(means[site][next]) : 1);
    return {
      mean: level.next * own * weekday.factors[site][next] * carryOver.factors[site][next],
      series,
      means: means[site],
      ownShare: ratioOf(exposures, exposures + worthOfPrior(priors[site], means[site][next], strengths.shrinkage), 0),
      peers: peers[site],
    };
  });
  return {
    sites,
    surprises,
    strengths: {
      ...strengths,
      levelHalfLifeDays: level.strengths.halfLifeDays,
      trend: level.strengths.trend,
      weekday: level.strengths.weekday,
      siteWeekday: weekday.strengths[0],
      carryOver: carryOver.strengths[0],
    },
  };
}

/** Puts each day's level into its samples' exposures. */
function levelled({ history, today, sharesDayLevel }: MeansRequest): {
  history: Series[];
  level: ReturnType<typeof forecastLevel>;
  surprises: Surprise[];
} {
  const measured = measureLevels(history);
  const level = forecastLevel(measured, today);
  const surprises = sharesDayLevel ? surprisesOf(measured, level.past) : [];
  const likeliest = likeliestLevels(measured, level.past, sharedVariance(surprises.slice(1)));
  const levelOn = new Map(measured.map(({ day }, index) => [day, likeliest[index]]));
  const levelsOn = (days: Int32Array): Float64Array => {
    const levels = new Float64Array(days.length);
    for (let at = 0; at < days.length; at++) levels[at] = levelOn.get(days[at]) ?? 1;
    return levels;
  };
  return {
    history: history.map((series) => exposedTo(series, levelsOn(series.days))),
    level,
    surprises: surprises.slice(surprises.length >= 3 * WARM_UP_DAYS ? WARM_UP_DAYS : 1),
  };
}
