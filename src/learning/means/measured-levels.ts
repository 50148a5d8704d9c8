import type { Series } from "../history/series.js";
import { medianOf, ratioOf, totalOf } from "../statistics.js";
import { DaySums, noiseWithinDays, type Pairs } from "./day-sums.js";

/** Seasons change the weekly rhythm, the weather and the best way of forecasting, in about this many days. */
export const SEASON_DAYS = 90;
/** Sites' means and days' levels are fitted in turn. They settle in a few rounds. */
const ROUNDS = 3;
/** A site's own scatter is trusted as much as the depot's after this many samples. */
const SAMPLES_FOR_A_SCATTER = 10;
/** A site that scatters more than this many times the usual counts for less, so that one prize is not a great day. */
const WILD_SCATTER = 4;
/** Steadies the level of a day with few samples while the sites' means are fitted: it is worth one usual sample. */
const PULL_TO_ONE = 1;
/** The variance of a level that swings by a fifth. */
const USUAL_SWING = 0.04;
/** However steady a site has been, what it alone does may be a change of its own. This is the variance allowed for that. */
const OWN_CHANGE = 0.5;

/** How high all the sites stood on one day, against their own means. */
export interface MeasuredLevel {
  day: number;
  level: number;
  /** The variance that the sites' own noise alone gives `level`, over its square. Infinity: it cannot be told. */
  noise: number;
  /** From 0 to 1. A day that was measured at few sites, or at noisy ones, counts for less. */
  trust: number;
  /** Left out on a day with one sample. */
  pairs?: Pairs;
}

interface SiteFit {
  mean: number;
  /** The summed squares by which its values, over its mean, missed their days' levels. */
  scatter: number;
  /** 0 for a site that was seen on one day, or never held anything: it says nothing about any day. */
  freedom: number;
}

/**
 * Each day's level is all that was found over all that the same sites usually hold. So it follows the rich sites, which
 * tours are made of, and not a crowd of small ones.
 */
export function measureLevels(history: Series[]): MeasuredLevel[] {
  const firstDay = history.reduce((first, { days }) => Math.min(first, days.at(0) ?? first), Infinity);
  const lastDay = history.reduce((last, { days }) => Math.max(last, days.at(-1) ?? last), firstDay);
  let levels = new Float64Array(lastDay - firstDay + 1).fill(1);
  let sums: DaySums[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const sites = history.map((series) => fitSite(series, levels, firstDay));
    const usual = usualScatter(sites);
    sums = Array.from(levels, () => new DaySums());
    sites.forEach(({ mean, scatter, freedom }, site) => {
      if (freedom === 0) return;
      const own = ratioOf(scatter + usual * SAMPLES_FOR_A_SCATTER, usual * (freedom + SAMPLES_FOR_A_SCATTER), 1);
      const { days, values, exposures } = history[site];
      for (let at = 0; at < days.length; at++) {
        const expected = mean * exposures[at];
        sums[days[at] - firstDay].add(
          expected / Math.max(1, own / WILD_SCATTER),
          values[at] / expected,
          own / Math.min(1, exposures[at]),
        );
      }
    });
    levels = Float64Array.from(
      sums,
      ({ w, wr, count }) => (count * ratioOf(wr, w, 1) + PULL_TO_ONE) / (count + PULL_TO_ONE),
    );
  }
  const noiseOfOne = noiseWithinDays(sums);
  return sums.flatMap((sum, index) => {
    const { w, ww, wr, wws } = sum;
    if (w === 0) return [];
    const noise = (noiseOfOne * wws) / w ** 2;
    const trust = noise === Infinity ? 1 : USUAL_SWING / (USUAL_SWING + noise + (OWN_CHANGE * ww) / w ** 2);
    return [{ day: firstDay + index, level: wr / w, noise, trust, pairs: sum.pairs() }];
  });
}

/** The middle site's scatter for each sample, among those that scatter at all. */
function usualScatter(sites: SiteFit[]): number {
  return medianOf(sites.filter(({ scatter }) => scatter > 0).map(({ scatter, freedom }) => scatter / freedom)) ?? 0;
}

function fitSite({ days, values, exposures }: Series, levels: Float64Array, firstDay: number): SiteFit {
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
