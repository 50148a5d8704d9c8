import { meanOf, type Outcomes } from "../../../model/outcomes.js";
import { enoughFor } from "../../../model/quota.js";
import { coarsen } from "./coarsen.js";
import { commonUnit } from "./common-unit.js";

const OUTCOMES_PER_SITE = 16;
const CELLS_PER_QUOTA = 96;
const CELLS_PER_TYPICAL_FIND = 5;
const MOST_CELLS = 16_384;

/** A site's demand on the lattice: a sure amount, which is kept exactly, and whole cells above it. */
export interface Kernel {
  sure: number;
  cells: Int32Array;
  chances: Float64Array;
  widest: number;
}

/**
 * Even cells for the amounts below a quota. Where all amounts are multiples of one unit that is not too fine, it is
 * exact. Otherwise each amount is split between the two cells around it, which keeps the mean and makes the result a
 * smooth function of the amounts.
 */
export class Lattice {
  /** The total that meets the quota even on the weakest day. */
  readonly enough: number;
  readonly cellSize: number;
  readonly isExact: boolean;
  private readonly kernels: (Kernel | undefined)[];

  /** `typical` are sites like those that tours will hold. They set the size of a cell. */
  constructor(
    private readonly demands: readonly Outcomes[],
    quota: number,
    dayLevel: Outcomes,
    typical: readonly number[],
  ) {
    this.enough = enoughFor(quota) / (dayLevel.values.find((level) => level > 0) ?? 1);
    const usualQuota = quota / (meanOf(dayLevel) || 1);
    const wanted = Math.min(usualQuota / CELLS_PER_QUOTA, typicalFind(demands, typical) / CELLS_PER_TYPICAL_FIND);
    const coarsest = Math.max(wanted, this.enough / MOST_CELLS) || 1;
    const unit = commonUnit(amountsAboveSure(demands, this.enough), coarsest / 2.01);
    this.isExact = unit !== undefined;
    this.cellSize = unit ?? coarsest;
    this.kernels = demands.map(() => undefined);
  }

  kernelAt(site: number): Kernel {
    return (this.kernels[site] ??= this.kernelOf(this.demands[site]));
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

function* amountsAboveSure(demands: readonly Outcomes[], enough: number): Iterable<number> {
  for (const { values } of demands) for (const value of values) if (value < enough) yield value - values[0];
}
