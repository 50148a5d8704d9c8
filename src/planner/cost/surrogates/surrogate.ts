import type { Routes } from "../../instance.js";
import type { Layout } from "./layout.js";
import type { Move } from "./move.js";

/** A surrogate takes a chance within this of 0 or 1 as sure, which bounds the stretch of a tour that a move can affect. */
export const ALMOST = 1e-3;
/** Routes that end short with no more chance than this count as long enough. The planner appends the rest. */
export const LONG_ENOUGH = 0.004;

/** In seconds: for a unit of worth that is still needed, and for a second past the end of a shift. */
export interface Prices {
  shortfall: number;
  overtime: number;
}

/**
 * A quick stand-in for the objective, which prices millions of moves a second. In the rough ones, a curve turns the
 * sites' summed worth into the chance of being short. In the close one, waves give it. A tour ends where it reaches 0.
 */
export interface Surrogate {
  readonly layout: Layout;
  /** Expected seconds. */
  readonly seconds: number;
  /** The further worth that the crews can expect to need when their tours end. */
  readonly stillNeeded: number;
  /** The highest chance, of any quota, of being short when the tours end. */
  readonly chanceShort: number;
  /** Whether limits may keep a quota out of reach, however long the routes are. */
  readonly mayFallShort: boolean;
  /** Seconds past the ends of the shifts, where the surrogate was given leeway. */
  readonly overtime: number;
  /** Effort spent so far, in the budget's steps. */
  readonly work: number;
  /** The chance that a crew goes on from a position of its tour. */
  chanceOnward(tour: number, position: number): number;
  load(routes: Routes): void;
  /** What the move would add to `costOf` this surrogate. One that is plainly above `bar` may be given Infinity. */
  riseOf(move: Move, prices: Prices, bar: number): number;
  apply(move: Move): void;
}

export function costOf({ seconds, stillNeeded, overtime }: Surrogate, prices: Prices): number {
  return seconds + prices.shortfall * stillNeeded + prices.overtime * overtime;
}
