import type { Outcomes } from "../../model/outcomes.js";
import { sumOf } from "../statistics.js";

/** Values within about 6% of each other are merged at once, which leaves few enough for the careful merging. */
const BINS_PER_E_FOLD = 16;
/** Below the bin of any other number. Whole keys make a quicker map than -Infinity does. */
const BIN_OF_ZERO = -1e6;
const SIGNIFICANT_DIGITS = 6;

/** A value with a weight. The weights of a list need not sum to 1. */
export interface Atom {
  value: number;
  weight: number;
}

export function meanOfAtoms(atoms: readonly Atom[]): number {
  return sumOf(atoms, ({ value, weight }) => value * weight) / sumOf(atoms, ({ weight }) => weight);
}

/**
 * At most `count` rising values with the same mean, and weights that sum to 1. It merges the neighbours that lose the
 * least spread (Ward's rule), so a rare prize stays apart. Spread is measured on cube roots, so that a heavy tail does
 * not take all the values. Zero is never merged: the chance of finding nothing stays as it is.
 */
export function compact(atoms: readonly Atom[], count: number): Atom[] {
  const kept = binned(atoms);
  const costAt = (index: number): number =>
    index + 1 < kept.length ? costOfMerging(kept[index], kept[index + 1]) : Infinity;
  const costs = new Float64Array(kept.length).map((_, index) => costAt(index));
  while (kept.length > count) {
    let at = 0;
    for (let index = 1; index < kept.length; index++) if (costs[index] < costs[at]) at = index;
    const [next] = kept.splice(at + 1, 1);
    absorb(kept[at], next.value, next.weight);
    costs.copyWithin(at, at + 1);
    costs[at] = costAt(at);
    if (at > 0) costs[at - 1] = costAt(at - 1);
  }
  return kept;
}

/** Rising, with weights that sum to 1. */
function binned(atoms: readonly Atom[]): Atom[] {
  const total = sumOf(atoms, ({ weight }) => weight);
  const mean = meanOfAtoms(atoms) || 1;
  const bins = new Map<number, Atom>();
  for (let index = 0; index < atoms.length; index++) {
    const { value, weight } = atoms[index];
    if (weight === 0) continue;
    const key = Math.max(BIN_OF_ZERO, Math.round(BINS_PER_E_FOLD * Math.log(value / mean))) | 0;
    const bin = bins.get(key);
    if (bin) absorb(bin, value, weight / total);
    else bins.set(key, { value, weight: weight / total });
  }
  return [...bins.values()].sort((a, b) => a.value - b.value);
}

/** Rounded, since the last digits mean nothing and are stored and sent for every site. */
export function outcomesOfAtoms(atoms: readonly Atom[]): Outcomes {
  const weights = new Map<number, number>();
  for (const { value, weight } of atoms) weights.set(rounded(value), (weights.get(rounded(value)) ?? 0) + weight);
  return { values: [...weights.keys()], probabilities: [...weights.values()].map(rounded) };
}

export function rounded(value: number): number {
  return Number(value.toPrecision(SIGNIFICANT_DIGITS));
}

function absorb(atom: Atom, value: number, weight: number): void {
  atom.weight += weight;
  atom.value += ((value - atom.value) * weight) / atom.weight;
}

function costOfMerging(low: Atom, high: Atom): number {
  if (low.value === 0) return Infinity;
  return (
    ((low.weight * high.weight) / (low.weight + high.weight)) * (Math.cbrt(high.value) - Math.cbrt(low.value)) ** 2
  );
}
