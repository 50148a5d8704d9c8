// Weitzman's bound for jobs. If a visit costs at least c wherever the crew comes from, let its index be the σ with
// E[(σ − job)⁺] = c. Every policy then pays at least max(job, σ) for each job that it takes, on average (Kleinberg,
// Waggoner and Weyl), and so at least the sum of the quota's least such values. On a star that is the optimum.
import type { Outcomes } from "../../../model/outcomes.js";
import { leastEntry } from "./least-drives.js";
import type { Relaxation } from "./relaxation.js";

/** The sum is an integral over a threshold, taken in at most this many steps. */
const MOST_STEPS = 400;

interface Offer {
  job: Outcomes;
  chanceAvailable: number;
  index: number;
}

/** The way home is paid either once, or at every stop and then taken off the next leg, which suits a star. */
export function indexBound(day: Relaxation): number {
  const { home, stopSeconds } = day;
  const once = stopSeconds.map((stop, site) => stop + leastEntry(day, site));
  const always = stopSeconds.map((stop, site) => stop + home[site] + leastEntry(day, site, home));
  return Math.max(boundWith(day, once), boundWith(day, always));
}

function boundWith(day: Relaxation, visitSeconds: readonly number[]): number {
  const { quota, outcomes, chanceAvailable, shortfall } = day;
  const offers = outcomes.map((job, site) => ({
    job,
    chanceAvailable: chanceAvailable[site],
    index: chanceAvailable[site] > 0 ? indexOf(job, Math.max(0, visitSeconds[site]) / chanceAvailable[site]) : Infinity,
  }));
  // A short cut can make a visit cost less than nothing.
  let seconds = visitSeconds.reduce((sum, visit) => sum + Math.min(0, visit), 0);
  let from = 0;
  // The k least values sum to the integral of how many of them are above each threshold.
  for (const to of thresholdsOf(offers, quota, shortfall.mostPrice)) {
    const missing = meanMissing(
      offers.map((offer) => chanceBelow(offer, to)),
      quota,
    );
    seconds += (to - from) * Math.max(0, missing - shortfall.allowed);
    from = to;
  }
  return seconds;
}

function indexOf({ values, probabilities }: Outcomes, visitSeconds: number): number {
  let [chance, sum, index] = [0, visitSeconds, Infinity];
  for (let at = 0; at < values.length && values[at] < index; at++) {
    chance += probabilities[at];
    sum += probabilities[at] * values[at];
    index = sum / chance;
  }
  return index;
}

function chanceBelow({ job, chanceAvailable, index }: Offer, threshold: number): number {
  let chance = 0;
  for (let at = 0; index < threshold && job.values[at] < threshold; at++) chance += job.probabilities[at];
  return chanceAvailable * chance;
}

/** The values at which an offer's chance steps up, thinned, as far as the quota is in any doubt. */
function thresholdsOf(offers: readonly Offer[], quota: number, mostPrice: number): number[] {
  const steps = offers
    .flatMap(({ job, chanceAvailable, index }) =>
      job.values.map((value, at) => ({
        value: Math.max(value, index),
        chance: chanceAvailable * job.probabilities[at],
      })),
    )
    .filter(({ value }) => value < mostPrice)
    .sort((a, b) => a.value - b.value);
  const ample = quota + 6 * Math.sqrt(quota) + 10;
  let expected = 0;
  const inDoubt = steps.filter(({ chance }) => (expected += chance) <= ample);
  const stride = Math.ceil(inDoubt.length / MOST_STEPS);
  const thresholds = inDoubt.filter((_, at) => at % stride === 0).map(({ value }) => value);
  return mostPrice < Infinity ? [...thresholds, mostPrice] : thresholds;
}

/** How far the number of independent events that happen falls short of `quota`, on average. */
function meanMissing(chances: readonly number[], quota: number): number {
  const chanceOfCount = new Float64Array(quota).fill(1, 0, 1);
  for (const chance of chances) {
    for (let count = quota - 1; count >= 0 && chance > 0; count--) {
      chanceOfCount[count] = chanceOfCount[count] * (1 - chance) + (count > 0 ? chanceOfCount[count - 1] * chance : 0);
    }
  }
  return chanceOfCount.reduce((sum, chance, count) => sum + chance * (quota - count), 0);
}
