// Cheapest insertion, for the heuristic ALG_k-TSP (appendix A).
import type { Prizes } from "./prizes.js";

/** Its leg has been broken up. What it added there is a lower bound, and it is placed anew only if that looks best. */
const DISPLACED = -1;

/** Keeps, for each vertex outside a growing tour, the place where it would add least. */
export class Insertions {
  /** The first `count` entries of the three lists are in use. */
  private count: number;
  private readonly outside: number[];
  private readonly addedLength: Float64Array;
  /** The vertex, or the root, that it would follow. */
  private readonly after: Int32Array;

  /** `tour` is changed in place. */
  constructor(
    private readonly prizes: Prizes,
    private readonly tour: number[],
  ) {
    const inside = new Set(tour);
    this.outside = prizes.vertices.filter((vertex) => !inside.has(vertex));
    this.count = this.outside.length;
    this.addedLength = new Float64Array(this.count);
    this.after = new Int32Array(this.count);
    for (let at = 0; at < this.count; at++) this.tryEveryLeg(at);
  }

  /** Inserts the vertex with the most profit for its added length, among those that add at most `room`. */
  insertBest(room: number): { vertex: number; length: number } | undefined {
    const best = this.mostWorthwhile(room);
    if (best === undefined) return undefined;
    const [vertex, length, from] = [this.outside[best], this.addedLength[best], this.after[best]];
    this.forget(best);

    const position = this.tour.indexOf(from) + 1;
    const to = this.tour[position] ?? this.prizes.network.root;
    this.tour.splice(position, 0, vertex);
    for (let at = 0; at < this.count; at++) {
      if (this.after[at] === from) this.after[at] = DISPLACED;
      this.tryLeg(at, from, vertex);
      this.tryLeg(at, vertex, to);
    }
    return { vertex, length };
  }

  private mostWorthwhile(room: number): number | undefined {
    // In a metric, a vertex that does not fit now will not fit into a larger tour either.
    for (let at = this.count - 1; at >= 0; at--) if (this.addedLength[at] > room) this.forget(at);
    const placed = this.cheaperThan(Infinity, room, (at) => this.after[at] !== DISPLACED);
    const toBeat = placed === undefined ? Infinity : this.lengthPerProfit(placed);
    return this.cheaperThan(toBeat, room, (at) => this.after[at] === DISPLACED) ?? placed;
  }

  /** The entry with the least added length for its profit, if that is below `least`. */
  private cheaperThan(least: number, room: number, among: (at: number) => boolean): number | undefined {
    let best: number | undefined;
    for (let at = 0; at < this.count; at++) {
      if (this.lengthPerProfit(at) >= least || !among(at)) continue;
      if (this.after[at] === DISPLACED) this.tryEveryLeg(at);
      if (this.addedLength[at] > room || this.lengthPerProfit(at) >= least) continue;
      best = at;
      least = this.lengthPerProfit(at);
    }
    return best;
  }

  private lengthPerProfit(at: number): number {
    return this.addedLength[at] / this.prizes.profits[this.outside[at]];
  }

  private forget(at: number): void {
    const last = --this.count;
    this.outside[at] = this.outside[last];
    this.addedLength[at] = this.addedLength[last];
    this.after[at] = this.after[last];
  }

  private tryEveryLeg(at: number): void {
    const { root } = this.prizes.network;
    this.addedLength[at] = Infinity;
    let from = root;
    for (const to of this.tour) {
      this.tryLeg(at, from, to);
      from = to;
    }
    this.tryLeg(at, from, root);
  }

  private tryLeg(at: number, from: number, to: number): void {
    const { leg } = this.prizes.network;
    const added = leg(from, this.outside[at]) + leg(this.outside[at], to) - leg(from, to);
    if (added >= this.addedLength[at]) return;
    this.addedLength[at] = added;
    this.after[at] = from;
  }
}
