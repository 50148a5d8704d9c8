import type { LegSeconds } from "../../../model/leg-seconds.js";
import type { Instance } from "../../instance.js";
import { addedSecondsOf } from "./added-seconds.js";
import type { Appraisal } from "../../appraisal.js";
import { UNROUTED, type Layout } from "./layout.js";
import type { Draft } from "./move.js";
import type { ShortCurve } from "./short-curve.js";

/**
 * Prefix sums along one tour, with no clock. They price a whole stretch at once wherever the crew is sure to be short,
 * or has collected just what it had before. Only the stretch in which the day may end is walked.
 */
export class TourSums {
  work = 0;
  /** What a unit of this crew's worth counts for on the curve. Above 1, it stands for other crews' finds as well. */
  weight = 1;
  /** By position: weighted worth, and expected seconds. */
  readonly worthUpTo: Float64Array;
  readonly expected: Float64Array;
  /** By position: seconds with the way home folded in, driven forward and driven backward. */
  private readonly forward: Float64Array;
  private readonly backward: Float64Array;
  private readonly addedSeconds: LegSeconds;
  private readonly worth: Float64Array;
  private readonly places: Int32Array;
  /** The walk along a draft: where it is, and what it has summed. */
  private at = 0;
  walkedWorth = 0;
  private walkedSeconds = 0;

  constructor(
    instance: Instance,
    { worth, visitSeconds, credit }: Appraisal,
    public curve: ShortCurve,
    layout: Layout,
    crew: number,
  ) {
    const size = layout.places[crew].length;
    this.places = layout.places[crew];
    this.addedSeconds = addedSecondsOf(
      instance,
      visitSeconds.map((seconds, site) => seconds - credit[site]),
      crew,
    );
    this.worth = worth;
    this.worthUpTo = new Float64Array(size);
    this.expected = new Float64Array(size);
    this.forward = new Float64Array(size);
    this.backward = new Float64Array(size);
  }

  /** Takes in the layout's stop at `position`. Those before it must be in. */
  sumUpTo(position: number): void {
    const { worthUpTo, forward, backward, expected } = this;
    const last = position - 1;
    const from = this.places[last];
    const site = this.places[position];
    const added = this.addedSeconds(from, site);
    worthUpTo[position] = worthUpTo[last] + this.weight * this.worth[site];
    forward[position] = forward[last] + added;
    backward[position] = last === 0 ? 0 : backward[last] + this.addedSeconds(site, from);
    expected[position] = expected[last] + added * this.curve.chanceShort(worthUpTo[last]);
    this.work += 25;
  }

  /** The cost of the first `length` stops, at a price for each unit of worth that is still needed after them. */
  costUpTo(length: number, price: number): number {
    return this.expected[length] + (price / this.weight) * this.curve.stillNeeded(this.worthUpTo[length]);
  }

  /** The same for a draft of this tour, whose pieces come from `tours`. */
  costOfDraft({ kept, pieces, source, first, last }: Draft, tours: readonly TourSums[], price: number): number {
    this.at = this.places[kept];
    this.walkedWorth = this.worthUpTo[kept];
    this.walkedSeconds = this.expected[kept];
    for (let piece = 0; piece < pieces && this.walkedWorth < this.curve.doneAt; piece++) {
      const tour = source[piece];
      this.walkTo(tour === UNROUTED ? first[piece] : tours[tour].places[first[piece]]);
      if (first[piece] !== last[piece]) this.walkAlong(tours[tour], first[piece], last[piece]);
    }
    this.work += 20 * pieces;
    return this.walkedSeconds + (price / this.weight) * this.curve.stillNeeded(this.walkedWorth);
  }

  private walkTo(site: number): void {
    this.walkedSeconds += this.curve.chanceShort(this.walkedWorth) * this.addedSeconds(this.at, site);
    this.walkedWorth += this.weight * this.worth[site];
    this.at = site;
  }

  /** Goes on along a tour from its position `from`, which has been visited, to its position `to`. */
  private walkAlong(tour: TourSums, from: number, to: number): void {
    const { worthUpTo } = tour;
    this.at = tour.places[to];
    if (tour === this && from < to && Math.abs(this.walkedWorth - worthUpTo[from]) < 1e-13 * worthUpTo[from]) {
      this.walkedSeconds += this.expected[to] - this.expected[from];
      this.walkedWorth = worthUpTo[to];
      return;
    }
    const step = from < to ? 1 : -1;
    const sums = from < to ? tour.forward : tour.backward;
    // The worth walked on leaving position p is base + slope × worthUpTo[p + lag].
    const slope = (step * this.weight) / tour.weight;
    const lag = from < to ? 0 : -1;
    const base = this.walkedWorth - slope * worthUpTo[from + lag];
    const { sureBelow, doneAt, cellsPerUnit, chances } = this.curve;
    let position = to;
    while (position !== from && base + slope * worthUpTo[position - step + lag] >= sureBelow) position -= step;
    this.work += 8 * step * (to - position);
    let seconds = step * (sums[position] - sums[from]);
    for (; position !== to; position += step) {
      const worth = base + slope * worthUpTo[position + lag];
      if (worth >= doneAt) break;
      // `curve.chanceShort(worth)`, written out. V8 does not inline it this deep, and would box both numbers.
      const exact = (worth - sureBelow) * cellsPerUnit;
      const cell = exact | 0;
      const chanceShort = chances[cell] + (exact - cell) * (chances[cell + 1] - chances[cell]);
      seconds += chanceShort * step * (sums[position + step] - sums[position]);
    }
    this.walkedSeconds += seconds;
    this.walkedWorth = base + slope * worthUpTo[to + lag];
  }
}
