import { fade } from "../calendar.js";
import type { FittedSite } from "../means/fit-means.js";
import type { Strengths } from "../learned.js";
import { ratioOf, sumOf } from "../statistics.js";
import { compact, meanOfAtoms, type Atom } from "./compact.js";
import { ASSUMED_DEVIATION } from "./guess.js";
import { scaled, spreadOf, withMean } from "./spread.js";

export const OUTCOMES = 14;
/** A shape takes more samples to learn than a mean, and changes more slowly: it is read over at least this long. */
const LEAST_HALF_LIFE_DAYS = 28;
/** The peers' shapes are worth at least this many of a site's own samples. */
const LEAST_BORROWED = 4;
/** With fewer samples than this in the whole depot to show a spread, some is assumed. */
const SAMPLES_FOR_A_SPREAD = 8;
/** The most that a short history's spread is widened. */
const MOST_WIDENING = 1.5;

interface OwnShape {
  /** The site's values over their mean. */
  atoms: Atom[];
  /** How many samples' worth of evidence on the spread they are: one fewer than their effective number. */
  freedom: number;
}

/** Each site's distribution about its fitted mean: how its own values strayed, eked out with how its peers' did. */
export function siteShapes(sites: FittedSite[], strengths: Strengths): Atom[][] {
  const shapes = sites.map((site) => ownShape(site, Math.max(LEAST_HALF_LIFE_DAYS, strengths.halfLifeDays)));
  const assumed = Math.max(0, 1 - sumOf(shapes, ({ freedom }) => freedom) / SAMPLES_FOR_A_SPREAD);
  const borrowed = Math.max(LEAST_BORROWED, strengths.shrinkage);
  return sites.map(({ mean, ownShare, peers }, site) => {
    // A new site may turn out like any of its peers. As its own mean becomes known, only their shapes are of use.
    const lent = peers.flatMap((peer) => {
      const { atoms, freedom } = shapes[peer.site];
      const size = ratioOf(sites[peer.site].mean, mean, 1) ** (1 - ownShare);
      return scaled(atoms, size, (peer.weight * (freedom + 1 - ownShare)) / (freedom + LEAST_BORROWED));
    });
    const lentWeight = sumOf(lent, ({ weight }) => weight);
    const atoms = [
      ...scaled(shapes[site].atoms, 1, shapes[site].freedom),
      ...scaled(lent, 1, ratioOf(borrowed * (1 - assumed), lentWeight, 0)),
      ...scaled(spreadOf(ASSUMED_DEVIATION), 1, borrowed * assumed),
    ];
    return withMean(compact(meanOfAtoms(atoms) > 0 ? atoms : spreadOf(ASSUMED_DEVIATION), OUTCOMES), mean);
  });
}

function ownShape({ series: { days, values, exposures }, ownShare }: FittedSite, halfLifeDays: number): OwnShape {
  const ratios: Atom[] = [];
  exposures.forEach((exposure, at) => {
    // A value that was expected to be small says little about the ratio, and counts for less.
    const weight = exposure * fade(days[days.length - 1] - days[at], halfLifeDays);
    if (weight > 0) ratios.push({ value: values[at] / exposure, weight });
  });
  if (ratios.length === 0) return { atoms: [], freedom: 0 };
  const count = sumOf(ratios, ({ weight }) => weight) ** 2 / sumOf(ratios, ({ weight }) => weight ** 2);
  // Samples lie closer to their own mean than the next one will: by (n - 1) / (n + 1) in variance.
  const widening = Math.min(MOST_WIDENING, Math.sqrt(ratioOf(count + ownShare, count - 1, Infinity)));
  const atoms = withMean(compact(ratios, OUTCOMES), 1).map(({ value, weight }) => ({
    value: value ** widening,
    weight,
  }));
  return { atoms: withMean(atoms, 1), freedom: Math.max(0, count - 1) };
}
