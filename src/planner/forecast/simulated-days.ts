import type { Distribution } from "../../model/distribution.js";
import { outcomesOf } from "../../model/outcomes.js";
import type { Problem } from "../../model/problem.js";
import { seededRandom } from "../../model/random.js";

export interface Sampling {
  days: number;
  seed: number;
  /** Called with the share of the days that have been played. */
  onProgress?: (share: number) => void;
}

/** What is found at a site on a day: an amount, a job's seconds, or null where the site is shut. */
export type Finding = (siteId: string, day: number) => number | null;

/**
 * Made-up days. A draw depends on the seed, the day and the site's id alone, so any two plans meet the same days, and
 * a site that nobody visits costs nothing. The days form a Latin hypercube: over all of them, each site takes each of
 * its values as often as its chance says, to within a day or two.
 */
export function simulatedDays({ goal, sites, dayLevel }: Problem, sampling: Sampling): Finding {
  const byId = new Map(sites.map((site) => [site.id, site]));
  const drawsOf = new Map<string, Draws>();
  // No site's id is empty, so the level has draws of its own.
  const levels = dayLevel === undefined ? () => 1 : draws("", dayLevel, 0, sampling);

  return (siteId, day) => {
    let siteDraws = drawsOf.get(siteId);
    if (siteDraws === undefined) {
      const { demand = 0, serviceSeconds = 0, chanceUnavailable = 0 } = byId.get(siteId) ?? {};
      siteDraws = draws(siteId, goal.kind === "collect" ? demand : serviceSeconds, chanceUnavailable, sampling);
      drawsOf.set(siteId, siteDraws);
    }
    const value = siteDraws(day);
    return value === null ? null : value * (levels(day) ?? 1);
  };
}

type Draws = (day: number) => number | null;

function draws(name: string, distribution: Distribution, chanceOfNone: number, { days, seed }: Sampling): Draws {
  const { values, probabilities } = outcomesOf(distribution);
  const random = seededRandom(seed, streamOf(name));
  const offset = random();
  const rankOf = permutation(days, random);
  let covered = chanceOfNone;
  const upTo = Float64Array.from(probabilities, (chance) => (covered += chance * (1 - chanceOfNone)));

  return (day) => {
    const chance = (rankOf(day) + offset) / days;
    if (chance < chanceOfNone) return null;
    let low = 0;
    for (let high = values.length - 1; low < high;) {
      const middle = (low + high) >>> 1;
      if (chance < upTo[middle]) high = middle;
      else low = middle + 1;
    }
    return values[low];
  };
}

/** Enough rounds that two sites' ranks show no more dependence than two shuffles do. */
const MIXING_ROUNDS = 5;

/** A shuffle of 0 … size − 1 that stores nothing: one-to-one mixing of bits, repeated until it lands in range. */
function permutation(size: number, random: () => number): (index: number) => number {
  const bits = Math.max(2, 32 - Math.clz32(size - 1));
  const [mask, shift] = [2 ** bits - 1, (bits + 1) >> 1];
  const keys = Int32Array.from({ length: 2 * MIXING_ROUNDS }, () => random() * 2 ** 32);
  return (index) => {
    do {
      for (let key = 0; key < keys.length; key += 2) {
        index = (Math.imul(index, keys[key] | 1) + keys[key + 1]) & mask;
        index ^= index >>> shift;
      }
    } while (index >= size);
    return index;
  };
}

/** The FNV-1a hash. */
function streamOf(name: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < name.length; index++) hash = Math.imul(hash ^ name.charCodeAt(index), 0x01000193);
  return hash;
}
