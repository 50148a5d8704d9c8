import type { Move } from "../cost/surrogates/move.js";

/** Positions `low` to `high` of a tour. */
export interface Stretch {
  tour: number;
  low: number;
  high: number;
}

export function reverse(move: Move, tour: number, low: number, high: number): void {
  move
    .rewrite(tour, low - 1)
    .stretch(tour, low, high, true)
    .rest(tour, high + 1);
}

export function drop(move: Move, tour: number, low: number, high: number): void {
  move.rewrite(tour, low - 1).rest(tour, high + 1);
}

/** Puts a stretch after position `after` of `tour`, which is not inside it. */
export function relocate(move: Move, from: Stretch, tour: number, after: number, reversed: boolean): void {
  const { low, high } = from;
  if (from.tour !== tour) {
    drop(move, from.tour, low, high);
    move
      .rewrite(tour, after)
      .stretch(from.tour, low, high, reversed)
      .rest(tour, after + 1);
  } else if (after < low) {
    move
      .rewrite(tour, after)
      .stretch(tour, low, high, reversed)
      .stretch(tour, after + 1, low - 1)
      .rest(tour, high + 1);
  } else {
    move
      .rewrite(tour, low - 1)
      .stretch(tour, high + 1, after)
      .stretch(tour, low, high, reversed)
      .rest(tour, after + 1);
  }
}

/** Exchanges two different stops. */
export function swap(move: Move, tour: number, position: number, otherTour: number, other: number): void {
  if (tour !== otherTour) {
    move
      .rewrite(tour, position - 1)
      .stretch(otherTour, other, other)
      .rest(tour, position + 1);
    move
      .rewrite(otherTour, other - 1)
      .stretch(tour, position, position)
      .rest(otherTour, other + 1);
    return;
  }
  const low = Math.min(position, other);
  const high = Math.max(position, other);
  const draft = move.rewrite(tour, low - 1).stretch(tour, high, high);
  draft
    .stretch(tour, low + 1, high - 1)
    .stretch(tour, low, low)
    .rest(tour, high + 1);
}

/** Two crews keep their first stops, and each takes over the rest of the other's. */
export function swapTails(move: Move, tour: number, kept: number, otherTour: number, otherKept: number): void {
  move.rewrite(tour, kept).rest(otherTour, otherKept + 1);
  move.rewrite(otherTour, otherKept).rest(tour, kept + 1);
}

/** Inserts an unrouted site after position `after`, and drops the stop at `dropped` to make up for it. */
export function exchange(move: Move, tour: number, after: number, site: number, dropped: number): void {
  if (dropped > after) {
    move
      .rewrite(tour, after)
      .site(site)
      .stretch(tour, after + 1, dropped - 1)
      .rest(tour, dropped + 1);
  } else {
    move
      .rewrite(tour, dropped - 1)
      .stretch(tour, dropped + 1, after)
      .site(site)
      .rest(tour, after + 1);
  }
}
