import { fade, weekdayOf } from "../calendar.js";
import { clamp, ratioOf, sumOf } from "../statistics.js";
import type { MeasuredLevel } from "./measured-levels.js";
import { beliefIn, deviance } from "./validation.js";

const HALF_LIVES = [2, 4, 8, 16, 32, 128];
const TRENDS = [0, 0.5, 1];
const WEEKDAYS = [0, 0.25, 0.5, 0.75, 1];
const CANDIDATES = WEEKDAYS.flatMap((weekday) =>
  HALF_LIVES.flatMap((halfLifeDays) => TRENDS.map((trend) => ({ halfLifeDays, trend, weekday }))),
);

/** Seasons change both the weekly rhythm and the way of forecasting that works best, in about this many days. */
export const SEASON_DAYS = 90;
/** A trend is carried no further than this past the last day on record. */
const TREND_HORIZON_DAYS = 7;
/** Damps a slope that rests on a short stretch of days: it is added to their variance. */
const SLOPE_DAMPING = 4;
/** After this many half-lives a day's weight is under 0.4%. */
const HALF_LIVES_READ = 8;

export interface LevelForecast {
  /** For each measured day, what the days before it foretold. The first has none before it, and foretells itself. */
  past: number[];
  next: number;
  strengths: { halfLifeDays: number; trend: number; weekday: number };
}

/** Forecasts each day from those before it, in every candidate way, and blends the ways by how well they did. */
export function forecastLevel(levels: MeasuredLevel[], today: number): LevelForecast {
  const weekMeans = levels.map(({ day }, index) => {
    const week = levels.slice(Math.max(0, index - 6), index + 1).filter((other) => other.day > day - 7);
    return sumOf(week, ({ level }) => level) / week.length;
  });
  const forecasts = [...levels.map(({ day }) => day), today].map((day, known) =>
    known === 0 ? CANDIDATES.map(() => levels.at(0)?.level ?? 1) : forecastsFor(day, levels.slice(0, known), weekMeans),
  );
  const lastDay = levels.at(-1)?.day ?? today;
  const weights = levels.map((level, index) =>
    index === 0 ? 0 : fade(lastDay - level.day, SEASON_DAYS) * trustIn(level),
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
      weekday: blend((way) => CANDIDATES[way].weekday),
    },
  };
}

/** A day measured from a few noisy sites counts for less. 0.04 is the variance of a level that swings by a fifth. */
function trustIn({ noise }: MeasuredLevel): number {
  return noise === Infinity ? 1 : 0.04 / (0.04 + noise);
}

/** One forecast for each of the candidates, in their order. */
function forecastsFor(day: number, known: MeasuredLevel[], weekMeans: number[]): number[] {
  const rhythm = weeklyRhythm(known, weekMeans);
  return WEEKDAYS.flatMap((weekday) => {
    const factors = rhythm.map((factor) => 1 + weekday * (factor - 1));
    return HALF_LIVES.flatMap((halfLifeDays) => {
      const { mean, rise } = fitLine(day, known, factors, halfLifeDays);
      return TRENDS.map((trend) => (mean + trend * rise) * factors[weekdayOf(day)]);
    });
  });
}

/** How each weekday compares with the week that it ends. The first days are compared with the first week. */
function weeklyRhythm(known: MeasuredLevel[], weekMeans: number[]): number[] {
  const [found, usual] = [new Float64Array(7), new Float64Array(7)];
  const firstWeek = Math.max(
    0,
    known.findLastIndex(({ day }) => day < known[0].day + 7),
  );
  known.forEach((level, index) => {
    const weight = fade(known[known.length - 1].day - level.day, SEASON_DAYS) * trustIn(level);
    found[weekdayOf(level.day)] += weight * level.level;
    usual[weekdayOf(level.day)] += weight * weekMeans[Math.max(index, firstWeek)];
  });
  return Array.from(found, (sum, weekday) => ratioOf(sum, usual[weekday], 1));
}

/** The recent mean of the levels, freed of their weekdays, and how far their line rises from it by `day`. */
function fitLine(
  day: number,
  known: MeasuredLevel[],
  factors: number[],
  halfLifeDays: number,
): { mean: number; rise: number } {
  const lastDay = known[known.length - 1].day;
  const daily = fade(1, halfLifeDays);
  let [weights, levels, ages, squares, products, faded, age] = [0, 0, 0, 0, 0, 1, 0];
  for (let index = known.length - 1; index >= 0 && age < HALF_LIVES_READ * halfLifeDays; index--) {
    const measured = known[index];
    for (; age < lastDay - measured.day; age++) faded *= daily;
    const weight = faded * trustIn(measured);
    const exposure = weight * factors[weekdayOf(measured.day)];
    weights += exposure;
    ages += exposure * age;
    squares += exposure * age * age;
    levels += weight * measured.level;
    products += weight * measured.level * age;
  }
  if (weights === 0) return { mean: 0, rise: 0 };
  const [mean, meanAge] = [levels / weights, ages / weights];
  const slope = (mean * meanAge - products / weights) / (squares / weights - meanAge ** 2 + SLOPE_DAMPING);
  return { mean, rise: clamp(slope * (meanAge + Math.min(day - lastDay, TREND_HORIZON_DAYS)), -mean / 2, mean) };
}
