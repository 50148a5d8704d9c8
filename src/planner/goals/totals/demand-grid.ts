import type { Outcomes } from "../../../model/outcomes.js";
import { enoughFor } from "../../../model/quota.js";
import { Lattice } from "./lattice.js";

/** A cell at the edge of the distribution with less chance than this is dropped. */
const FAINT = 1e-8;

/** The running total on a lattice, convolved in place: the search's quick counterpart of `RunningTotal`. */
export class DemandGrid {
  /** Multiply-adds so far, as a measure of effort. */
  work = 0;
  private readonly lattice: Lattice;
  private chances: Float64Array;
  private spare: Float64Array;
  private low = 0;
  private high = 0;
  private sure = 0;

  constructor(
    demands: readonly Outcomes[],
    private readonly quota: number,
    private readonly dayLevel: Outcomes,
    typical: readonly number[],
  ) {
    this.lattice = new Lattice(demands, quota, dayLevel, typical);
    this.chances = new Float64Array(Math.ceil(this.lattice.enough / this.lattice.cellSize) + 3);
    this.spare = new Float64Array(this.chances.length);
  }

  reset(): void {
    this.low = this.high = this.sure = 0;
    this.chances[0] = 1;
  }

  add(site: number): void {
    const { sure, cells, chances, widest } = this.lattice.kernelAt(site);
    const { chances: from, spare: to } = this;
    let { low } = this;
    this.sure += sure;
    let high = Math.min(this.high + widest, Math.ceil((this.lattice.enough - this.sure) / this.lattice.cellSize));
    if (this.high < low) return;
    // The first outcome is the sure amount, which shifts nothing.
    const stays = chances[0];
    for (let cell = low, last = Math.min(this.high, high); cell <= last; cell++) to[cell] = stays * from[cell];
    for (let cell = this.high + 1; cell <= high; cell++) to[cell] = 0;
    for (let outcome = 1; outcome < cells.length; outcome++) {
      const shift = cells[outcome];
      const chance = chances[outcome];
      const last = Math.min(this.high, high - shift);
      for (let cell = low; cell <= last; cell++) to[cell + shift] += chance * from[cell];
    }
    this.work += cells.length * Math.max(0, high - low) + 30;
    while (low <= high && to[low] < FAINT) low++;
    while (high >= low && to[high] < FAINT) high--;
    this.low = low;
    this.high = high;
    this.chances = to;
    this.spare = from;
  }

  chanceShort(): number {
    const { chances, low, high } = this;
    const { values, probabilities } = this.dayLevel;
    let short = 0;
    let below = 0;
    let cell = low;
    for (let day = values.length - 1; day >= 0; day--) {
      const edge = this.edgeAt(values[day]);
      for (; cell <= high && cell + 1 <= edge; cell++) below += chances[cell];
      const partly = cell <= high && edge > cell ? chances[cell] * (edge - cell) : 0;
      short += probabilities[day] * (values[day] === 0 && this.quota > 0 ? 1 : below + partly);
    }
    return short;
  }

  expectedShortfall(): number {
    const { values, probabilities } = this.dayLevel;
    let shortfall = 0;
    for (let day = 0; day < values.length; day++) {
      let onThisDay = values[day] === 0 ? this.quota : 0;
      for (let cell = this.low; values[day] > 0 && cell <= this.high; cell++) {
        const collected = values[day] * (this.sure + cell * this.lattice.cellSize);
        if (collected < enoughFor(this.quota)) onThisDay += this.chances[cell] * (this.quota - collected);
      }
      shortfall += probabilities[day] * onThisDay;
    }
    return shortfall;
  }

  /** How many cells, counted from 0 and in fractions, are short on a day of this level. */
  private edgeAt(level: number): number {
    const cells = (enoughFor(this.quota) / level - this.sure) / this.lattice.cellSize;
    return this.lattice.isExact || this.high === 0 ? Math.ceil(cells) : cells + 0.5;
  }
}
