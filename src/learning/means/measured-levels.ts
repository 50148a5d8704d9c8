import type { Series } from "../history/series.js";
import { ratioOf, sumOf, totalOf } from "../statistics.js";

/** Sites' means and days' levels are fitted in turn. They settle in a few rounds. */
const ROUNDS = 3;
/** A site's own scatter is trusted as much as the depot's after this many samples. */
const SAMPLES_FOR_A_SCATTER = 10;
/** Steadies the level of a day with few samples while the sites' means are fitted: it is worth one usual sample. */
const PULL_TO_ONE = 1;

/** How high all the sites stood on one day, against their own means. */
export interface MeasuredLevel {
  day: number;
  level: number;
  /** The variance that the sites' own noise alone gives `level`, over its square. Infinity: it cannot be told. */
  noise: number;
}

interface DaySums {
  weight: number;
  ratios: number;
  squares: number;
  count: number;
}

/** Each day's level is the average of its sites' values over their means, in which a steady site counts for more. */
export function measureLevels(history: Series[]): MeasuredLevel[] {
  const firstDay = history.reduce((first, { days }) => Math.min(first, days.at(0) ?? first), Infinity);
  const lastDay = history.reduce((last, { days }) => Math.max(last, days.at(-1) ?? last), firstDay);
  let levels = new Float64Array(lastDay - firstDay + 1).fill(1);
  let sums: DaySums[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const sites = history.map((series) => fitSite(series, levels, firstDay));
    const usual = ratioOf(
      sumOf(sites, (site) => site.scatter),
      sumOf(sites, (site) => site.freedom),
      0,
    );
    sums = Array.from(levels, () => ({ weight: 0, ratios: 0, squares: 0, count: 0 }));
    sites.forEach(({ mean, scatter, freedom }, site) => {
      const trust = ratioOf(usual * (freedom + SAMPLES_FOR_A_SCATTER), scatter + usual * SAMPLES_FOR_A_SCATTER, 1);
      if (freedom > 0) addToDays(history[site], mean, trust, sums, firstDay);
    });
    levels = Float64Array.from(sums, ({ ratios, weight }) => (ratios + PULL_TO_ONE) / (weight + PULL_TO_ONE));
  }
  const noiseOfOne = noiseWithinDays(sums.filter(({ count }) => count > 1));
  return sums.flatMap(({ weight, ratios }, index) =>
    weight > 0 ? [{ day: firstDay + index, level: ratios / weight, noise: noiseOfOne / weight }] : [],
  );
}

/** A site that was seen on one day, or never held anything, says nothing about any day: its `freedom` is 0. */
function fitSite(
  { days, values, exposures }: Series,
  levels: Float64Array,
  firstDay: number,
): { mean: number; scatter: number; freedom: number } {
  let [scale, scatter] = [0, 0];
  for (let at = 0; at < days.length; at++) scale += exposures[at] * levels[days[at] - firstDay];
  const mean = ratioOf(totalOf(values), scale, 0);
  if (mean === 0 || days[0] === days.at(-1)) return { mean, scatter, freedom: 0 };
  for (let at = 0; at < days.length; at++) {
    const miss = values[at] / (mean * exposures[at]) - levels[days[at] - firstDay];
    scatter += miss * miss;
  }
  return { mean, scatter, freedom: days.length - 1 };
}

function addToDays(
  { days, values, exposures }: Series,
  mean: number,
  trust: number,
  sums: DaySums[],
  firstDay: number,
): void {
  for (let at = 0; at < days.length; at++) {
    const sum = sums[days[at] - firstDay];
    const ratio = values[at] / (mean * exposures[at]);
    const weight = trust * Math.min(1, exposures[at]);
    sum.weight += weight;
    sum.ratios += weight * ratio;
    sum.squares += weight * ratio * ratio;
    sum.count++;
  }
}

/** The relative variance of one usual sample about its day's level, as in an analysis of variance. */
function noiseWithinDays(days: DaySums[]): number {
  const scatter = sumOf(days, ({ weight, ratios, squares }) => Math.max(0, squares - ratios ** 2 / weight));
  // A measured level's square overstates the true one's by its noise. Products of different samples do not.
  const scale = sumOf(days, ({ weight, ratios, squares, count }) =>
    Math.max(0, count * (ratios / weight) ** 2 - squares / weight),
  );
  return ratioOf(scatter, scale, Infinity);
}
