import { sampleOf, type Sample } from "../history/samples.js";
import type { Strengths } from "../learned.js";
import type { Peer } from "../similar-sites.js";
import { ratioOf, sumOf } from "../statistics.js";
import { carryOverSignals } from "./carry-over-signals.js";
import { fitCorrection } from "./corrections.js";
import { forecastLevel } from "./level-forecast.js";
import { measureLevels } from "./measured-levels.js";
import { choosePriors } from "./priors.js";
import { chooseMeanStrengths, FIRST_GUESS, rollingMeans, worthOfPrior } from "./site-mean.js";
import { likeliestLevels, sharedVariance, surprisesOf, type Surprise } from "./surprises.js";
import { weekdaySignals } from "./weekday-signals.js";

/** The first week's forecasts know no weekdays. Once there are three weeks, their misses are no guide to tomorrow's. */
const WARM_UP_DAYS = 7;

export interface MeansRequest {
  /** Each site's samples by rising day. At least one site has some. */
  history: Sample[][];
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
  samples: Sample[];
  ownShare: number;
  peers: Peer[];
}

/** A site's mean today is the depot's level × the site's own recent mean × its weekday's factor × its carry-over. */
export function fitMeans(request: MeansRequest): { sites: FittedSite[]; surprises: Surprise[]; strengths: Strengths } {
  const { today, guesses } = request;
  const { history: byLevel, level, surprises } = levelled(request);
  const { priors: borrowed, peers } = choosePriors(byLevel, request.peerChoices);
  const priors = borrowed.map((prior, site) => guesses[site] ?? prior);
  // Weekdays come off first. Otherwise a short half-life would win just by remembering that yesterday was a workday too.
  const rough = byLevel.map((samples, site) => rollingMeans(samples, priors[site], FIRST_GUESS));
  const weekday = fitCorrection(weekdaySignals, byLevel, rough, today);
  const byWeekday = exposedTo(byLevel, (site, index) => weekday.factors[site][index]);
  const strengths = chooseMeanStrengths(byWeekday, priors);
  const means = byWeekday.map((samples, site) => rollingMeans(samples, priors[site], strengths));
  const carryOver = fitCorrection(carryOverSignals, byWeekday, means, today);
  const sites = exposedTo(byWeekday, (site, index) => carryOver.factors[site][index]).map((samples, site) => {
    const [next, exposures] = [samples.length, sumOf(samples, ({ exposure }) => exposure)];
    return {
      mean: level.next * means[site][next] * weekday.factors[site][next] * carryOver.factors[site][next],
      samples,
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
  history: Sample[][];
  level: ReturnType<typeof forecastLevel>;
  surprises: Surprise[];
} {
  const firstDay = history.reduce((first, samples) => Math.min(first, samples.at(0)?.day ?? first), Infinity);
  const lastDay = history.reduce((last, samples) => Math.max(last, samples.at(-1)?.day ?? last), firstDay);
  const measured = measureLevels(history, firstDay, lastDay);
  const level = forecastLevel(measured, today);
  const surprises = sharesDayLevel ? surprisesOf(measured, level.past) : [];
  const likeliest = likeliestLevels(measured, level.past, sharedVariance(surprises.slice(1)));
  const levelOn = new Map(measured.map(({ day }, index) => [day, likeliest[index]]));
  return {
    history: exposedTo(history, (site, index) => levelOn.get(history[site][index].day) ?? 1),
    level,
    surprises: surprises.slice(surprises.length >= 3 * WARM_UP_DAYS ? WARM_UP_DAYS : 1),
  };
}

function exposedTo(history: Sample[][], factorOf: (site: number, index: number) => number): Sample[][] {
  return history.map((samples, site) =>
    samples.map(({ day, value, exposure }, index) => sampleOf(day, value, exposure * factorOf(site, index))),
  );
}
