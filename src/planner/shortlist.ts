import { isLess } from "./ranking.js";

/** The items of least cost among those added, cheapest first. */
export class Shortlist {
  /** What an item must cost less than, to be worth adding. */
  bar = Infinity;
  private length = 0;
  /** With one place to spare, for the item that drops out. */
  private readonly ranked: Int32Array;
  private readonly costs: Float64Array;

  constructor(private readonly size: number) {
    this.ranked = new Int32Array(size + 1);
    this.costs = new Float64Array(size + 1);
  }

  get items(): Int32Array {
    return this.ranked.subarray(0, this.length);
  }

  clear(): void {
    this.length = 0;
    this.bar = Infinity;
  }

  add(item: number, cost: number): void {
    const { ranked, costs, size } = this;
    let rank = this.length;
    for (; rank > 0 && isLess(cost, costs[rank - 1]); rank--) {
      ranked[rank] = ranked[rank - 1];
      costs[rank] = costs[rank - 1];
    }
    ranked[rank] = item;
    costs[rank] = cost;
    this.length = Math.min(size, this.length + 1);
    if (this.length === size) this.bar = costs[size - 1];
  }
}
