import { ratioOf, sumOf } from "../statistics.js";
import type { Atom } from "./compact.js";

/** A site is taken to vary as its lenders do until its record would be this unlikely for one of them. */
const UNLIKELY = 1e-3;
/** A value within this share of a site's own range counts as inside it. */
const MARGIN = 0.1;

/**
 * From 0 to 1: how much of a lent shape a site takes. One that has held 10 on thirty days running owes nothing to a
 * neighbour that is empty every other day. Thirty days without a rare prize show nothing, and nor does an empty record.
 */
export function shareToBorrow(own: Atom[], samples: number, lent: Atom[]): number {
  const [least, most] = [own.at(0)?.value ?? 0, own.at(-1)?.value ?? 0];
  if (most === 0) return 1;
  const isInRange = (value: number): boolean => value >= least * (1 - MARGIN) && value <= most * (1 + MARGIN);
  const inRange = ratioOf(
    sumOf(lent, ({ value, weight }) => (isInRange(value) ? weight : 0)),
    sumOf(lent, ({ weight }) => weight),
    1,
  );
  // However far off a few samples lie, each halves the odds at most.
  return Math.min(1, Math.max(0.5, inRange) ** samples / UNLIKELY);
}
