// Cheapest insertion, for the heuristic ALG_k-TSP (appendix A).
import type { Prizes } from "./prizes.js";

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
    this.forgetLongerThan(room);
    if (this.count === 0) return undefined;
    const best = this.mostWorthwhile();
    const [vertex, length, from] = [this.outside[best], this.addedLength[best], this.after[best]];
    this.forget(best);

    const position = this.tour.indexOf(from) + 1;
    const to = this.tour[position] ?? this.prizes.network.root;
    this.tour.splice(position, 0, vertex);
    for (let at = 0; at < this.count; at++) {
      const lostItsLeg = this.after[at] === from;
      const before = this.addedLength[at];
      this.tryLeg(at, from, vertex);
      this.tryLeg(at, vertex, to);
      if (lostItsLeg && this.addedLength[at] === before) this.tryEveryLeg(at);
    }
    return { vertex, length };
  }

  private mostWorthwhile(): number {
    const { profits } = this.prizes;
    let best = 0;
    let least = Infinity;
    for (let at = 0; at < this.count; at++) {
      const lengthPerProfit = this.addedLength[at] / profits[this.outside[at]];
      if (lengthPerProfit < least) [best, least] = [at, lengthPerProfit];
    }
    return best;
  }

  /** In a metric, a vertex that does not fit now will not fit into a larger tour either. */
  private forgetLongerThan(room: number): void {
    for (let at = this.count - 1; at >= 0; at--) if (this.addedLength[at] > room) this.forget(at);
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
