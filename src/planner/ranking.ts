import type { Random } from "../model/random.js";

/**
 * Comparisons that rounding cannot sway. A change of unit moves the last bits of every sum, and the same problem in
 * other units must get the same plan, so ties have to stay ties.
 */
const TIE = 1e-11;

export function isLess(a: number, b: number): boolean {
  return b === Infinity ? a < b : a < b - TIE * Math.abs(b);
}

/** Sorts by rising cost. Tied items keep their order. */
export function rankedBy<Item>(items: readonly Item[], costOf: (item: Item) => number): Item[] {
  return items
    .map((item) => ({ item, cost: costOf(item) }))
    .sort((a, b) => +isLess(b.cost, a.cost) - +isLess(a.cost, b.cost))
    .map(({ item }) => item);
}

export function shuffled<Item>(items: readonly Item[], random: Random): Item[] {
  const result: Item[] = [];
  for (const item of items) result.splice(Math.floor(random() * (result.length + 1)), 0, item);
  return result;
}
