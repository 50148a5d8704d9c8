import { fade } from "../calendar.js";
import type { Series } from "../history/series.js";
import type { FittedSite } from "../means/fit-means.js";
import { sumOf } from "../statistics.js";
import { shareToBorrow } from "./borrowing.js";
import { meanOfAtoms, type Atom } from "./compact.js";
import { scaled } from "./spread.js";

const MOST_VALUES = 8;
/** Values are taken to be all that there are once each has come up this often, on average. */
const SAMPLES_PER_VALUE = 4;
/** A tilt this steep leaves nothing but the least or the largest value. */
const STEEPEST_TILT = 200;

/** The depot's values, if it only ever sees a few: a household signs or does not, a rack holds 0 to 3 scooters. */
export function fewValuesOf(history: Series[]): number[] | undefined {
  const seen = new Set<number>();
  const areFew = history.every(({ values, exposures }) =>
    values.every((value, at) => exposures[at] === 1 && seen.add(value).size <= MOST_VALUES),
  );
  return areFew && sumOf(history, ({ days }) => days.length) >= SAMPLES_PER_VALUE * seen.size ? [...seen] : undefined;
}

/**
 * Each site's distribution on just those values, since 0.97 of a signature would never add up to the quota. The fitted
 * mean is met by shifting the chances of the site's own values and its peers', not by scaling the values.
 */
export function fewValueShapes(sites: FittedSite[], halfLifeDays: number): Atom[][] {
  const own = sites.map(({ series: { days, values } }) =>
    tallied(
      Array.from(values, (value, at) => ({ value, weight: fade(days[days.length - 1] - days[at], halfLifeDays) })),
    ),
  );
  return sites.map(({ mean, ownShare, peers, series }, site) => {
    const lent = tallied(peers.flatMap((peer) => scaled(own[peer.site], 1, peer.weight)));
    const borrowed = (1 - ownShare) * shareToBorrow(own[site], Math.min(series.days.length, halfLifeDays), lent);
    return tilted(tallied([...scaled(own[site], 1, ownShare), ...scaled(lent, 1, borrowed)]), mean);
  });
}

/** Distinct rising values, with weights that sum to 1. Those too faint to matter are dropped. */
function tallied(atoms: Atom[]): Atom[] {
  const total = sumOf(atoms, ({ weight }) => weight);
  const weights = new Map<number, number>();
  for (const { value, weight } of atoms) weights.set(value, (weights.get(value) ?? 0) + weight / total);
  return [...weights]
    .map(([value, weight]) => ({ value, weight }))
    .filter(({ weight }) => weight > 1e-5)
    .sort((a, b) => a.value - b.value);
}

/** The distribution nearest to `atoms` that has the given mean: an exponential tilt, found by bisection. */
function tilted(atoms: Atom[], mean: number): Atom[] {
  if (atoms.length < 2) return atoms;
  const [least, most] = [atoms[0].value, atoms[atoms.length - 1].value];
  const tiltedBy = (tilt: number): Atom[] =>
    atoms.map(({ value, weight }) => ({ value, weight: weight * Math.exp((tilt * (value - least)) / (most - least)) }));
  let [low, high] = [-STEEPEST_TILT, STEEPEST_TILT];
  while (high - low > 1e-6) {
    const middle = (low + high) / 2;
    if (meanOfAtoms(tiltedBy(middle)) < mean) low = middle;
    else high = middle;
  }
  return tallied(tiltedBy(low));
}
