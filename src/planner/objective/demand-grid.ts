import { meanOf, type Outcomes } from "../../model/outcomes.js";
import { enoughFor } from "../../model/quota.js";
import { coarsen } from "../forecast/coarsen.js";

const OUTCOMES_PER_SITE = 16;
const CELLS_PER_QUOTA = 96;
const CELLS_PER_TYPICAL_FIND = 5;
const MOST_CELLS = 16_384;
/** A cell at the edge of the distribution with less chance than this is dropped. */
const FAINT = 1e-8;

/** A site's demand on the grid: a sure amount, which is kept exactly, and whole cells above it. */
interface Kernel {
  sure: number;
  cells: Int32Array;
  chances: Float64Array;
  widest: number;
}

/**
 * The running total on an even grid, convolved in place: the search's quick counterpart of `RunningTotal`. Where all
 * amounts are multiples of one unit that is not too fine, it is exact. Otherwise each amount is split between the
 * two cells around it, which keeps the mean and makes the result a smooth function of the amounts.
 */
export class DemandGrid {
  /** Multiply-adds so far, as a measure of effort. */
  work = 0;
  private readonly cellSize: number;
  private readonly isExact: boolean;
  private readonly enough: number;
  private readonly kernels: (Kernel | undefined)[];
  private chances: Float64Array;
  private spare: Float64Array;
  private low = 0;
  private high = 0;
  private sure = 0;

  /** `typical` are sites like those that tours will hold. They set the size of a cell. */
  constructor(
    private readonly demands: readonly Outcomes[],
    private readonly quota: number,
    private readonly dayLevel: Outcomes,
    typical: readonly number[],
  ) {
    this.enough = enoughFor(quota) / (dayLevel.values.find((level) => level > 0) ?? 1);
    const usualQuota = quota / (meanOf(dayLevel) || 1);
    const wanted = Math.min(usualQuota / CELLS_PER_QUOTA, typicalFind(demands, typical) / CELLS_PER_TYPICAL_FIND);
    const coarsest = Math.max(wanted, this.enough / MOST_CELLS) || 1;
    const unit = commonUnit(demands, this.enough, coarsest / 2.01);
    this.isExact = unit !== undefined;
    this.cellSize = unit ?? coarsest;
    this.chances = new Float64Array(Math.ceil(this.enough / this.cellSize) + 3);
    this.spare = new Float64Array(this.chances.length);
    this.kernels = demands.map(() => undefined);
  }

  reset(): void {
    this.low = this.high = this.sure = 0;
    this.chances[0] = 1;
  }

  add(site: number): void {
    const { sure, cells, chances, widest } = (this.kernels[site] ??= this.kernelOf(this.demands[site]));
    const { chances: from, spare: to } = this;
    let { low } = this;
    this.sure += sure;
    let high = Math.min(this.high + widest, Math.ceil((this.enough - this.sure) / this.cellSize));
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
        const collected = values[day] * (this.sure + cell * this.cellSize);
        if (collected < enoughFor(this.quota)) onThisDay += this.chances[cell] * (this.quota - collected);
      }
      shortfall += probabilities[day] * onThisDay;
    }
    return shortfall;
  }

  /** How many cells, counted from 0 and in fractions, are short on a day of this level. */
  private edgeAt(level: number): number {
    const cells = (enoughFor(this.quota) / level - this.sure) / this.cellSize;
    return this.isExact || this.high === 0 ? Math.ceil(cells) : cells + 0.5;
  }

  private kernelOf(demand: Outcomes): Kernel {
    const { values, probabilities } = coarsen(demand, OUTCOMES_PER_SITE, this.enough);
    const chanceOf = new Map<number, number>();
    const put = (cell: number, chance: number): void => void chanceOf.set(cell, (chanceOf.get(cell) ?? 0) + chance);
    values.forEach((value, index) => {
      // A find that meets the quota alone leaves the grid.
      if (index > 0 && value >= this.enough) return;
      const cells = (value - values[0]) / this.cellSize;
      const whole = Math.floor(cells + 1e-6);
      const over = cells - whole < 1e-6 ? 0 : cells - whole;
      put(whole, probabilities[index] * (1 - over));
      if (over > 0) put(whole + 1, probabilities[index] * over);
    });
    const cells = Int32Array.from(chanceOf.keys());
    return { sure: values[0], cells, chances: Float64Array.from(chanceOf.values()), widest: Math.max(...cells) };
  }
}

/** The size of the find that a collected unit comes from, on average: large for rare prizes, unlike the mean. */
function typicalFind(demands: readonly Outcomes[], sites: readonly number[]): number {
  let sum = 0;
  let squares = 0;
  for (const site of sites) {
    const { values, probabilities } = demands[site];
    sum += meanOf(demands[site]);
    squares += meanOf({ values: values.map((value) => value * value), probabilities });
  }
  return sum > 0 ? squares / sum : Infinity;
}

/** The largest unit, if it is at least `finest`, of which every amount above a site's sure one is a multiple. */
function commonUnit(demands: readonly Outcomes[], enough: number, finest: number): number | undefined {
  const noise = finest * 1e-7;
  let unit = 0;
  for (const { values } of demands) {
    for (const value of values) {
      let rest = value < enough ? value - values[0] : 0;
      while (rest > noise) [unit, rest] = [rest, Math.abs(unit - Math.round(unit / rest) * rest)];
      if (unit > 0 && unit < finest) return undefined;
    }
  }
  return unit || finest * 2;
}
