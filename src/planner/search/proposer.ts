import type { Random } from "../../model/random.js";
import type { Route } from "../instance.js";
import { UNROUTED, type Layout } from "../cost/surrogates/layout.js";
import { Move } from "../cost/surrogates/move.js";
import { drop, exchange, relocate, reverse, swap, swapTails, type Stretch } from "./moves.js";
import type { Neighbours } from "./neighbours.js";

export const STEPS_PER_DRAW = 90;
const LONGEST_INSERTED_RUN = 6;

/** Draws moves at random. Nearly every one picks a stop and makes one of its neighbours come next to it. */
export class Proposer {
  readonly move: Move;
  private readonly stretch: Stretch = { tour: 0, low: 0, high: 0 };
  private readonly run = new Int32Array(LONGEST_INSERTED_RUN);

  constructor(
    private readonly layout: Layout,
    private readonly neighbours: Neighbours,
    private readonly candidates: Route,
    private readonly random: Random,
  ) {
    this.move = new Move(layout);
  }

  /** Fills `move`, or returns false if the draw led to no change. */
  propose(): boolean {
    const { layout, move } = this;
    const tour = layout.lengths.length === 1 ? 0 : this.below(layout.lengths.length);
    const length = layout.lengths[tour];
    const position = this.below(length + 1);
    const kind = this.random();
    move.size = 0;
    if (kind < 0.08) {
      if (position > 0) drop(move, tour, position, Math.min(length, position + this.runLength() - 1));
    } else if (kind < 0.09) {
      if (position > 1) reverse(move, tour, 1, position);
    } else if (kind > 0.92 && layout.tips[tour].length > 0) {
      this.changeUnloading(tour, position);
    } else {
      const site = kind < 0.11 ? this.anySite() : this.neighbourOf(layout.places[tour][position]);
      if (site < 0) return false;
      if (layout.tourOf[site] === UNROUTED) this.bringIn(tour, position, site);
      else if (layout.tourOf[site] === tour) this.reorder(tour, position, layout.positionOf[site]);
      else this.trade(tour, position, layout.tourOf[site], layout.positionOf[site]);
    }
    return move.size > 0;
  }

  /** Adds an unloading, or moves one. From an unloading, the reversal of a whole trip is among the moves. */
  private changeUnloading(tour: number, position: number): void {
    const { layout } = this;
    const step = this.random() < 0.5 ? 1 : -1;
    const kind = this.random();
    const from = kind < 0.2 ? layout.unloadingFrom(tour, position, -1) : position;
    const other = layout.unloadingFrom(tour, from, step);
    if (other > 0 && kind < 0.8) this.reorder(tour, from, other);
    else this.insertRun(tour, position, layout.tips[tour][this.below(layout.tips[tour].length)], 1);
  }

  private bringIn(tour: number, position: number, site: number): void {
    const length = this.layout.lengths[tour];
    const after = position > 0 && this.random() < 0.5 ? position - 1 : position;
    const kind = this.random();
    if (kind < 0.45 || length === 0) this.insertRun(tour, after, site, this.runLength());
    else if (kind < 0.7) exchange(this.move, tour, after, site, Math.max(1, Math.min(length, after + this.below(2))));
    else exchange(this.move, tour, after, site, 1 + this.below(length));
  }

  /** A few sites near each other can be worth a detour when none of them is alone. */
  private insertRun(tour: number, after: number, first: number, size: number): void {
    const { run } = this;
    const draft = this.move.rewrite(tour, after).site((run[0] = first));
    for (let count = 1; count < Math.min(size, LONGEST_INSERTED_RUN); count++) {
      const site = this.neighbourOf(run[count - 1]);
      if (site < 0 || this.layout.tourOf[site] !== UNROUTED || run.lastIndexOf(site, count - 1) >= 0) break;
      draft.site((run[count] = site));
    }
    draft.rest(tour, after + 1);
  }

  private reorder(tour: number, position: number, other: number): void {
    const low = Math.min(position, other);
    const high = Math.max(position, other);
    const kind = this.random();
    if (low === high) return;
    if (kind < 0.17) {
      if (high > low + 1) reverse(this.move, tour, low + 1, high);
    } else if (kind < 0.34) {
      if (low > 0 && high > low + 1) reverse(this.move, tour, low, high - 1);
    } else if (kind < 0.4) {
      if (position < this.layout.lengths[tour] && other !== position + 1)
        swap(this.move, tour, position + 1, tour, other);
    } else if (kind < 0.7) this.moveBeside(tour, position, tour, other);
    else this.splice(tour, position, other);
  }

  private trade(tour: number, position: number, otherTour: number, other: number): void {
    const kind = this.random();
    if (kind < 0.55) this.moveBeside(tour, position, otherTour, other);
    else if (kind < 0.8) swapTails(this.move, tour, position, otherTour, other - 1);
    else if (position < this.layout.lengths[tour]) swap(this.move, tour, position + 1, otherTour, other);
  }

  /** Moves a short stretch that begins or ends at `other`, so that this end comes just before or after `position`. */
  private moveBeside(tour: number, position: number, otherTour: number, other: number): void {
    const isBefore = position > 0 && this.random() < 0.5;
    const reversed = this.random() < 0.5;
    const reach = (this.runLength() - 1) * (isBefore === reversed ? 1 : -1);
    const end = Math.max(1, Math.min(this.layout.lengths[otherTour], other + reach));
    this.relocateStretch(otherTour, other, end, tour, isBefore ? position - 1 : position, reversed);
  }

  /** Moves a stretch of any length to after `position`, with both of its ends among near neighbours. */
  private splice(tour: number, position: number, other: number): void {
    const { layout } = this;
    if (position === layout.lengths[tour]) return;
    const site = this.neighbourOf(layout.places[tour][position + 1]);
    if (site < 0 || layout.tourOf[site] !== tour) return;
    this.relocateStretch(tour, other, layout.positionOf[site], tour, position, layout.positionOf[site] < other);
  }

  private relocateStretch(
    from: number,
    one: number,
    other: number,
    to: number,
    after: number,
    reversed: boolean,
  ): void {
    const { stretch } = this;
    stretch.tour = from;
    stretch.low = Math.min(one, other);
    stretch.high = Math.max(one, other);
    if (from !== to || after < stretch.low - 1 || after > stretch.high)
      relocate(this.move, stretch, to, after, reversed);
  }

  /** Favours the first of the list. -1 if it is empty. */
  private neighbourOf(place: number): number {
    const list = this.neighbours.of(place);
    const draw = this.random();
    return list.length === 0 ? -1 : list[(draw * draw * list.length) | 0];
  }

  private anySite(): number {
    return this.candidates[this.below(this.candidates.length)];
  }

  /** Mostly 1, and now and then up to 8. */
  private runLength(): number {
    const draw = this.random();
    return draw < 0.6 ? 1 : draw < 0.8 ? 2 : draw < 0.9 ? 3 : 4 + this.below(5);
  }

  private below(count: number): number {
    return (this.random() * count) | 0;
  }
}
