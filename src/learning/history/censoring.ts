import { sumOf } from "../statistics.js";
import { sampleOf, type Sample } from "./samples.js";

/** Where nothing on record is as far out as a bound, the true value is taken to be this much above it. */
const BEYOND_THE_RECORD = 1.25;
/** Its multiples, less their whole parts, cover 0 to 1 more evenly than random numbers do. */
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/**
 * Replaces each "at least" by one of the site's larger values. Working down from the highest bound, with the earlier
 * replacements among the choices, this is Kaplan and Meier's estimate. Above a site's own record, it borrows from how
 * far the depot's sites exceed their means.
 */
export function withBoundsFilledIn(history: Sample[][]): Sample[][] {
  if (!history.some((samples) => samples.some(({ atLeast }) => atLeast))) return history;
  const exactRates = history.map((samples) => samples.filter(({ atLeast }) => !atLeast).map(rateOf));
  const pooled = exactRates.flatMap((rates) => {
    const mean = sumOf(rates, (rate) => rate) / rates.length;
    return rates.length > 1 && mean > 0 ? rates.map((rate) => rate / mean) : [];
  });
  pooled.sort((a, b) => a - b);
  let draws = 0;
  const drawAbove = (rising: number[], bound: number): number | undefined => {
    const first = firstAbove(rising, bound);
    return rising.at(first + Math.floor(((0.5 + draws++ * GOLDEN_RATIO) % 1) * (rising.length - first)));
  };
  return history.map((samples, site) => {
    const known = exactRates[site].sort((a, b) => a - b);
    const record = known.at(-1) ?? 0;
    const mean = sumOf(samples, rateOf) / samples.length;
    const filled = new Map<Sample, Sample>();
    for (const sample of samples.filter(({ atLeast }) => atLeast).sort((a, b) => rateOf(b) - rateOf(a))) {
      const bound = rateOf(sample);
      const rate =
        (bound < record ? drawAbove(known, bound) : mean * (drawAbove(pooled, bound / mean) ?? 0)) ||
        bound * BEYOND_THE_RECORD;
      known.splice(firstAbove(known, rate), 0, rate);
      filled.set(sample, sampleOf(sample.day, rate * sample.exposure, sample.exposure));
    }
    // "At least 0", with nothing else to go by, says nothing.
    return samples
      .map((sample) => filled.get(sample) ?? sample)
      .filter((one, at) => one.value > 0 || one === samples[at]);
  });
}

function rateOf({ value, exposure }: Sample): number {
  return value / exposure;
}

function firstAbove(rising: number[], bound: number): number {
  let [low, high] = [0, rising.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rising[middle] > bound) high = middle;
    else low = middle + 1;
  }
  return low;
}
