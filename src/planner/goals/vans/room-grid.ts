import type { Vehicle } from "../../../driving/vehicle.js";
import { meanOf, outcomesOf } from "../../../model/outcomes.js";
import type { Instance, Route } from "../../instance.js";
import { coarsen } from "../totals/coarsen.js";
import { commonUnit } from "../totals/common-unit.js";

const OUTCOMES_PER_SITE = 48;
/** With no common unit, a finer grid than this changes no decision that matters. */
const CELLS_WITHOUT_UNIT = 200;

/** What a site puts in the van, in whole cells. */
export interface Amounts {
  cells: Float64Array;
  chances: Float64Array;
  /** In the quota's unit. */
  mean: number;
}

/**
 * A van's room in even cells. It is exact where the amounts and the capacity have a common unit that is not too fine.
 * Otherwise each amount is split between the two cells around it, which keeps its mean.
 */
export class RoomGrid {
  readonly cellSize: number;
  /** The cells of an empty van. */
  readonly full: number;
  readonly isExact: boolean;
  private readonly known = new Map<number, Amounts>();

  constructor(
    private readonly instance: Instance,
    { capacity, startLoad }: Vehicle,
    sites: Route,
    mostCells: number,
  ) {
    const { demands, dayLevel } = instance;
    const amounts = sites.flatMap((site) => demands[site].values).map((value) => value * dayLevel.values[0]);
    const unit =
      dayLevel.values.length > 1 ? undefined : commonUnit([capacity, startLoad, ...amounts], capacity / mostCells);
    this.isExact = unit !== undefined;
    this.full = Math.round(unit ? capacity / unit : Math.min(mostCells, CELLS_WITHOUT_UNIT));
    this.cellSize = capacity / this.full;
  }

  amountsAt(site: number): Amounts {
    const amounts = this.known.get(site) ?? this.amountsOf(site);
    this.known.set(site, amounts);
    return amounts;
  }

  /** A day's level is taken as if each site had its own. */
  private amountsOf(site: number): Amounts {
    const [demand, level] = [this.instance.demands[site], this.instance.dayLevel].map((each) =>
      coarsen(each, OUTCOMES_PER_SITE),
    );
    const found = outcomesOf({
      values: demand.values.flatMap((value) => level.values.map((factor) => factor * value)),
      probabilities: demand.probabilities.flatMap((chance) => level.probabilities.map((other) => chance * other)),
    });
    const { values, probabilities } = coarsen(found, OUTCOMES_PER_SITE);
    const whole = values.map((value) => Math.floor(value / this.cellSize + 1e-6));
    const over = values
      .map((value, index) => value / this.cellSize - whole[index])
      .map((share) => (share < 1e-6 ? 0 : share));
    const split = outcomesOf({
      values: whole.flatMap((cell) => [cell, cell + 1]),
      probabilities: probabilities.flatMap((chance, index) => [chance * (1 - over[index]), chance * over[index]]),
    });
    return {
      cells: Float64Array.from(split.values),
      chances: Float64Array.from(split.probabilities),
      mean: meanOf(found),
    };
  }
}
