import { fade } from "../calendar.js";
import type { FittedSite } from "../means/fit-means.js";
import type { Strengths } from "../learned.js";
import { clamp, ratioOf, sumOf } from "../statistics.js";
import { shareToBorrow } from "./borrowing.js";
import { compact, meanOfAtoms, type Atom } from "./compact.js";
import { ASSUMED_DEVIATION } from "./guess.js";
import { scaled, spreadOf, withMean } from "./spread.js";

export const OUTCOMES = 14;
/** A shape takes more samples to learn than a mean, and changes more slowly: it is read over at least this long. */
const LEAST_HALF_LIFE_DAYS = 28;
/** Borrowed shapes are worth at least this many of a site's own samples. */
const LEAST_BORROWED = 4;
/** How many sites of about its size a site borrows shapes from. */
const ALIKE = 8;
/** With fewer samples than this in the whole depot to show a spread, some is assumed. */
const SAMPLES_FOR_A_SPREAD = 8;
/** A day on which e^0.5 times as much was expected, or as little, counts a quarter. */
const LIKENESS_WIDTH = 0.5;
/** The most that a short history's spread is widened. */
const MOST_WIDENING = 1.5;

interface OwnShape {
  /** The site's values over what was expected of them. */
  atoms: Atom[];
  /** How many samples' worth of evidence on the spread they are: one fewer than their effective number. */
  freedom: number;
}

/** Each site's distribution about its fitted mean: how its own values strayed, eked out with how other sites' did. */
export function siteShapes(sites: FittedSite[], strengths: Strengths): Atom[][] {
  const shapes = sites.map((site) => ownShape(site, Math.max(LEAST_HALF_LIFE_DAYS, strengths.halfLifeDays)));
  const assumed = Math.max(0, 1 - sumOf(shapes, ({ freedom }) => freedom) / SAMPLES_FOR_A_SPREAD);
  const borrowed = Math.max(LEAST_BORROWED, strengths.shrinkage);
  const alike = alikeInSize(sites, shapes);
  return sites.map(({ mean, ownShare, peers }, site) => {
    // A new site may turn out like any of its peers. Once its mean is known, it is likely to vary as sites of that size do.
    const asPeers = joined(
      peers.map((peer) => scaled(shapes[peer.site].atoms, ratioOf(sites[peer.site].mean, mean, 1), peer.weight)),
    );
    const asAlike = joined(
      alike[site].map((other) => scaled(shapes[other].atoms, 1, Math.min(LEAST_BORROWED, shapes[other].freedom))),
    );
    const share = shareToBorrow(shapes[site].atoms, shapes[site].freedom, asAlike);
    const atoms = joined([
      scaled(shapes[site].atoms, 1, shapes[site].freedom),
      weighing(asPeers, share * borrowed * (1 - assumed) * (1 - ownShare)),
      weighing(asAlike, share * borrowed * (1 - assumed) * ownShare),
      weighing(spreadOf(ASSUMED_DEVIATION), borrowed * assumed),
    ]);
    return withMean(compact(meanOfAtoms(atoms) > 0 ? atoms : spreadOf(ASSUMED_DEVIATION), OUTCOMES), mean);
  });
}

/** Many times quicker than `flat`. */
function joined(lists: Atom[][]): Atom[] {
  return ([] as Atom[]).concat(...lists);
}

function weighing(atoms: Atom[], total: number): Atom[] {
  return scaled(
    atoms,
    1,
    ratioOf(
      total,
      sumOf(atoms, ({ weight }) => weight),
      0,
    ),
  );
}

/** For each site, those around it in the order of means that have shown a spread. */
function alikeInSize(sites: FittedSite[], shapes: OwnShape[]): number[][] {
  const rising = [...sites.keys()].sort((a, b) => sites[a].mean - sites[b].mean);
  const lenders = rising.filter((site) => shapes[site].freedom > 0);
  const alike = new Array<number[]>(sites.length);
  let below = 0;
  for (const site of rising) {
    const first = clamp(below - ALIKE / 2, 0, Math.max(0, lenders.length - ALIKE));
    alike[site] = lenders.slice(first, first + ALIKE);
    if (lenders[below] === site) below++;
  }
  return alike;
}

/** A bin that is due is surely full, and one just emptied is a gamble: days on which as much was expected tell most. */
function likeness(expected: number, today: number): number {
  return 1 / (1 + (Math.log(expected / today) / LIKENESS_WIDTH) ** 2) ** 2;
}

/** Each value is set against the mean of its own time, so that a site's growth is not taken for its spread. */
function ownShape(
  { series: { days, values, exposures }, ownShare, means, mean }: FittedSite,
  halfLifeDays: number,
): OwnShape {
  const ratios: Atom[] = [];
  for (let at = 0; at < days.length; at++) {
    const expected = exposures[at] * means[at + 1];
    // A value that was expected to be small says little about the ratio, and counts for less.
    const weight = expected * likeness(expected, mean) * fade(days[days.length - 1] - days[at], halfLifeDays);
    if (weight > 0) ratios.push({ value: values[at] / expected, weight });
  }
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
