import { sumOf, totalOf } from "../statistics.js";
import type { CensoredSeries, Series } from "./series.js";

/** Where nothing on record is as far out as a bound, the true value is taken to be this much above it. */
const BEYOND_THE_RECORD = 1.25;
/** Its multiples, less their whole parts, cover 0 to 1 more evenly than random numbers do. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/**
 * Replaces each "at least" by one of the site's larger values. Working down from the highest bound, with the earlier
 * replacements among the choices, this is Kaplan and Meier's estimate. Above a site's own record, it borrows from how
 * far the depot's sites exceed their means.
 */
export function withBoundsFilledIn(history: CensoredSeries[]): Series[] {
  if (history.every(({ bounds }) => bounds.length === 0)) return history;
  const exactRates = history.map(exactRatesOf);
  const pooled = overTheirMeans(exactRates);
  let draws = 0;
  const drawAbove = (rising: ArrayLike<number>, bound: number): number => {
    const first = firstAbove(rising, bound);
    return rising[first + Math.floor(((0.5 + draws++ * GOLDEN_RATIO) % 1) * (rising.length - first))] ?? 0;
  };
  return history.map(({ days, values, exposures, bounds }, site) => {
    const known = Array.from(exactRates[site]);
    const record = known.at(-1) ?? 0;
    const mean = totalOf(values) / totalOf(exposures);
    const rateAt = (index: number): number => values[index] / exposures[index];
    const filled = values.slice();
    for (const index of bounds.toSorted((a, b) => rateAt(b) - rateAt(a))) {
      const bound = rateAt(index);
      const drawn = bound < record ? drawAbove(known, bound) : mean * drawAbove(pooled, bound / mean);
      const rate = drawn || bound * BEYOND_THE_RECORD;
      known.splice(firstAbove(known, rate), 0, rate);
      filled[index] = rate * exposures[index];
    }
    return { days, values: filled, exposures };
  });
}

/** Rising. */
function exactRatesOf({ values, exposures, bounds }: CensoredSeries): Float64Array {
  const rates = values.slice();
  for (let index = 0; index < rates.length; index++) rates[index] /= exposures[index];
  for (const index of bounds) rates[index] = Infinity;
  return rates.sort().subarray(0, rates.length - bounds.length);
}

/** All the sites' rates, each over its site's mean, rising. */
function overTheirMeans(rates: Float64Array[]): Float64Array {
  const ratios = new Float64Array(sumOf(rates, (own) => own.length));
  let count = 0;
  for (const own of rates) {
    const mean = totalOf(own) / own.length;
    if (own.length > 1 && mean > 0) for (let at = 0; at < own.length; at++) ratios[count++] = own[at] / mean;
  }
  return ratios.subarray(0, count).sort();
}

function firstAbove(rising: ArrayLike<number>, bound: number): number {
  let [low, high] = [0, rising.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rising[middle] > bound) high = middle;
    else low = middle + 1;
  }
  return low;
}
