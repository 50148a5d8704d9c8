import { fade, weekdayOf } from "../calendar.js";
import { clamp, ratioOf, sumOf } from "../statistics.js";
import { SEASON_DAYS, type MeasuredLevel } from "./measured-levels.js";
import { beliefIn, deviance } from "./validation.js";
import { DOUBTS, shareBelieved, weeklyRhythms, weekMeansOf } from "./weekly-rhythm.js";

const HALF_LIVES = [2, 4, 8, 16, 32, 128];
const TRENDS = [0, 0.5, 1];
const CANDIDATES = DOUBTS.flatMap((doubts) =>
  HALF_LIVES.flatMap((halfLifeDays) => TRENDS.map((trend) => ({ halfLifeDays, trend, doubts }))),
);

/** A trend is carried no further than this past the last day on record. */
const TREND_HORIZON_DAYS = 7;
/** Damps a slope that rests on a short stretch of days: it is added to their variance. */
const SLOPE_DAMPING = 4;
/** Before any evidence, a level is believed to move by about this share a day. A noisy slope is drawn in by that. */
const USUAL_SLOPE = 0.02;
/** After this many half-lives a day's weight is under 0.4%. */
const HALF_LIVES_READ = 8;

interface KnownLevel extends MeasuredLevel {
  /** By how many days it has aged the levels before it, and what that leaves of their weight at each half-life. */
  ageing: number;
  fades: number[];
}

export interface LevelForecast {
  /** For each measured day, what the days before it foretold. The first has none before it, and foretells itself. */
  past: number[];
  next: number;
  strengths: { halfLifeDays: number; trend: number; weekday: number };
}

/** Forecasts each day from those before it, in every candidate way, and blends the ways by how well they did. */
export function forecastLevel(measured: MeasuredLevel[], today: number): LevelForecast {
  const levels = withAgeing(measured);
  const weekMeans = weekMeansOf(levels);
  const forecasts = [...levels.map(({ day }) => day), today].map((day, known) =>
    known === 0 ? CANDIDATES.map(() => levels.at(0)?.level ?? 1) : forecastsFor(day, levels.slice(0, known), weekMeans),
  );
  const lastDay = levels.at(-1)?.day ?? today;
  const weights = levels.map((level, index) =>
    index === 0 ? 0 : fade(lastDay - level.day, SEASON_DAYS) * level.trust,
  );
  const losses = CANDIDATES.map((_, way) =>
    sumOf(levels, ({ level }, index) => weights[index] * deviance(level, forecasts[index][way])),
  );
  const belief = beliefIn(
    losses,
    ratioOf(
      sumOf(weights, (weight) => weight),
      Math.max(...weights),
      0,
    ),
  );
  const blend = (term: (way: number) => number): number => sumOf(belief, (share, way) => share * term(way));
  const blended = forecasts.map((ways) => blend((way) => ways[way]));
  return {
    past: blended.slice(0, -1),
    next: blended[levels.length],
    strengths: {
      halfLifeDays: Math.exp(blend((way) => Math.log(CANDIDATES[way].halfLifeDays))),
      trend: blend((way) => CANDIDATES[way].trend),
      weekday: blend((way) => shareBelieved(CANDIDATES[way].doubts.partOfWeek, Math.max(1, levels.length))),
    },
  };
}

/**
 * The past fades only as far as new evidence takes its place. A pause counts nearly in full before a day that is mostly
 * trusted, and hardly at all before a stray row, which by the calendar alone would be all that is left.
 */
function withAgeing(levels: MeasuredLevel[]): KnownLevel[] {
  return levels.map((level, index) => {
    const { day, trust } = level;
    const pause = index === 0 ? 0 : day - levels[index - 1].day - 1;
    const ageing = trust + (pause * trust ** 2) / (trust ** 2 + (1 - trust) ** 2);
    return { ...level, ageing, fades: HALF_LIVES.map((halfLifeDays) => fade(ageing, halfLifeDays)) };
  });
}

/** One forecast for each of the candidates, in their order. */
function forecastsFor(day: number, known: KnownLevel[], weekMeans: number[]): number[] {
  return weeklyRhythms(known, weekMeans).flatMap((factors) =>
    HALF_LIVES.flatMap((_, way) => {
      const { mean, rise } = fitLine(day, known, factors, way);
      return TRENDS.map((trend) => (mean + trend * rise) * factors[weekdayOf(day)]);
    }),
  );
}

/** The recent mean of the levels, freed of their weekdays, and how far their line rises from it by `day`. */
function fitLine(day: number, known: KnownLevel[], factors: number[], way: number): { mean: number; rise: number } {
  const lastDay = known[known.length - 1].day;
  // Declared one by one, since V8 boxes every sum that begins in a destructuring.
  let weights = 0,
    levels = 0,
    ages = 0,
    squares = 0,
    products = 0,
    squaredWeights = 0,
    squaredLevels = 0;
  let faded = 1,
    age = 0;
  for (let index = known.length - 1; index >= 0 && age < HALF_LIVES_READ * HALF_LIVES[way]; index--) {
    const measured = known[index];
    const weight = faded * measured.trust;
    const exposure = weight * factors[weekdayOf(measured.day)];
    weights += exposure;
    ages += exposure * age;
    squares += exposure * age * age;
    levels += weight * measured.level;
    products += weight * measured.level * age;
    squaredWeights += exposure * exposure;
    if (exposure > 0) squaredLevels += (weight * measured.level) ** 2 / exposure;
    age += measured.ageing;
    faded *= measured.fades[way];
  }
  if (weights === 0 || levels === 0) return { mean: 0, rise: 0 };
  const [mean, meanAge] = [levels / weights, ages / weights];
  const [covariance, spread] = [mean * meanAge - products / weights, squares / weights - meanAge ** 2];
  const scatter = Math.max(0, squaredLevels / weights - mean ** 2 - (spread > 1e-9 ? covariance ** 2 / spread : 0));
  const noise = scatter / Math.max(0.5, weights ** 2 / squaredWeights - 2);
  const slope = covariance / (spread + SLOPE_DAMPING + noise / (USUAL_SLOPE * mean) ** 2);
  return { mean, rise: clamp(slope * (meanAge + Math.min(day - lastDay, TREND_HORIZON_DAYS)), -mean / 2, mean) };
}
