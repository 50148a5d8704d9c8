import type { Sample } from "../history/samples.js";
import { ratioOf, sumOf } from "../statistics.js";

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
export function measureLevels(history: Sample[][], firstDay: number, lastDay: number): MeasuredLevel[] {
  let levels = new Array<number>(lastDay - firstDay + 1).fill(1);
  let sums: DaySums[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const sites = history.map((samples) => fitSite(samples, levels, firstDay));
    const usualScatter = ratioOf(
      sumOf(sites, (site) => site.scatter),
      sumOf(sites, (site) => site.freedom),
      0,
    );
    sums = levels.map(() => ({ weight: 0, ratios: 0, squares: 0, count: 0 }));
    sites.forEach(({ mean, scatter, freedom }, site) => {
      if (freedom === 0) return;
      const trust = ratioOf(
        usualScatter * (freedom + SAMPLES_FOR_A_SCATTER),
        scatter + usualScatter * SAMPLES_FOR_A_SCATTER,
        1,
      );
      for (const { day, value, exposure } of history[site]) {
        const [sum, ratio, weight] = [sums[day - firstDay], value / (mean * exposure), trust * Math.min(1, exposure)];
        sum.weight += weight;
        sum.ratios += weight * ratio;
        sum.squares += weight * ratio * ratio;
        sum.count++;
      }
    });
    levels = sums.map(({ ratios, weight }) => (ratios + PULL_TO_ONE) / (weight + PULL_TO_ONE));
  }
  const noiseOfOne = noiseWithinDays(sums.filter(({ count }) => count > 1));
  return sums.flatMap(({ weight, ratios }, index) =>
    weight > 0 ? [{ day: firstDay + index, level: ratios / weight, noise: noiseOfOne / weight }] : [],
  );
}

/** A site that was seen once, or never held anything, says nothing about any day: its `freedom` is 0. */
function fitSite(
  samples: Sample[],
  levels: number[],
  firstDay: number,
): { mean: number; scatter: number; freedom: number } {
  const scale = ({ day, exposure }: Sample): number => exposure * levels[day - firstDay];
  const mean = ratioOf(
    sumOf(samples, ({ value }) => value),
    sumOf(samples, scale),
    0,
  );
  if (mean === 0 || samples[0].day === samples[samples.length - 1].day) return { mean, scatter: 0, freedom: 0 };
  const scatter = sumOf(
    samples,
    (sample) => (sample.value / (mean * sample.exposure) - levels[sample.day - firstDay]) ** 2,
  );
  return { mean, scatter, freedom: samples.length - 1 };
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
