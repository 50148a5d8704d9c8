import type { Outcomes } from "../../model/outcomes.js";
import { enoughFor } from "../../model/quota.js";
import { DemandGrid } from "../objective/demand-grid.js";

/** The sketch takes a chance within this of 0 or 1 as sure, which bounds the stretch of a tour that a move can affect. */
const ALMOST = 1e-3;
const TABLE_SIZE = 256;
/** Being short by a hair still costs this much of a typical site, or near misses would look like hits. */
const LEAST_MISS = 0.25;

/** One of the sites that a curve is measured on. */
export interface Sample {
  worth: number;
  prize: Outcomes;
}

/**
 * The chance of still being short, as a function of one number: the summed worth of the sites visited. It is measured
 * by convolution along a real tour, so it has that tour's shape, be it a step, a bell or the long tail of rare prizes.
 */
export class ShortCurve {
  private readonly chances = new Float64Array(TABLE_SIZE + 2);
  private readonly needs = new Float64Array(TABLE_SIZE + 2);
  private readonly cellsPerUnit: number;
  /** Below this worth the crew is sure to be short. */
  readonly sureBelow: number;
  /** From this worth on it is sure to be done. */
  readonly doneAt: number;

  /** `points` are [worth, chance] with rising worth, from a chance of 1 to a chance of 0. */
  private constructor(
    points: readonly [number, number][],
    private readonly leastMiss: number,
  ) {
    this.sureBelow = points[0][0];
    this.doneAt = points[points.length - 1][0];
    const width = (this.doneAt - this.sureBelow) / TABLE_SIZE;
    this.cellsPerUnit = 1 / width;
    for (let cell = TABLE_SIZE - 1, point = points.length - 2; cell >= 0 && width > 0; cell--) {
      const worth = this.sureBelow + cell * width;
      while (point > 0 && points[point][0] > worth) point--;
      const [[fromWorth, fromChance], [toWorth, toChance]] = [points[point], points[point + 1]];
      this.chances[cell] = fromChance + ((toChance - fromChance) * (worth - fromWorth)) / (toWorth - fromWorth);
      this.needs[cell] = this.needs[cell + 1] + (width * (this.chances[cell] + this.chances[cell + 1])) / 2;
    }
  }

  /** For sites that hold known amounts. */
  static step(quota: number, typicalWorth: number): ShortCurve {
    return new ShortCurve([[enoughFor(quota), 0]], LEAST_MISS * typicalWorth);
  }

  /** Goes round `samples` as often as it takes, up to a summed worth of `reach`. */
  static measure(samples: readonly Sample[], quota: number, dayLevel: Outcomes, reach: number): ShortCurve {
    const prizes = samples.map(({ prize }) => prize);
    const grid = new DemandGrid(prizes, quota, dayLevel, [...prizes.keys()]);
    grid.reset();
    let points: [number, number][] = [[0, 1]];
    let worth = 0;
    for (let visit = 0, chance = 1; chance > 0; visit++) {
      grid.add(visit % samples.length);
      worth += samples[visit % samples.length].worth;
      chance = grid.chanceShort();
      if (chance < ALMOST) chance = 0;
      if (chance > 1 - ALMOST) points = [[worth, 1]];
      else points.push([worth, chance]);
      if (chance > 0 && worth > reach) points.push([2 * worth, (chance = 0)]);
    }
    return new ShortCurve(points, 0);
  }

  chanceShort(worth: number): number {
    if (worth < this.sureBelow) return 1;
    return worth < this.doneAt ? this.lookUp(this.chances, worth) : 0;
  }

  /** The further worth that the crew can expect to need. */
  stillNeeded(worth: number): number {
    if (worth < this.sureBelow) return this.sureBelow - worth + this.needs[0] + this.leastMiss;
    return worth < this.doneAt ? this.lookUp(this.needs, worth) : 0;
  }

  private lookUp(table: Float64Array, worth: number): number {
    const exact = (worth - this.sureBelow) * this.cellsPerUnit;
    const cell = exact | 0;
    return table[cell] + (exact - cell) * (table[cell + 1] - table[cell]);
  }
}
