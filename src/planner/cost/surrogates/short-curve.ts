import type { Outcomes } from "../../../model/outcomes.js";
import { enoughFor } from "../../../model/quota.js";
import type { Sample } from "../../goals/goal.js";
import { DemandGrid } from "../../goals/totals/demand-grid.js";
import { ALMOST } from "./surrogate.js";

const TABLE_SIZE = 256;
/** Tours sum the same worths as a trace did, in another order. Rounding must not decide which sum is larger. */
const OFF_A_TIE = 1 - 1e-12;
/** One order's trace has bumps where its large prizes lie. The mean of several has none, and nor has a long one. */
const TRACES = 8;
const LONG_TOUR = 200;
/** Where amounts are known, being short by a hair still costs this much of a typical site, or near misses would look like hits. */
const LEAST_MISS = 0.25;

/** The chance of being short after each visit, from the last that leaves it at 1 to the first that brings it to 0. */
type Trace = { worth: number; chance: number }[];

/**
 * The chance of still being short, as a function of one number: the summed worth of the sites visited. It is measured
 * by convolution along a real tour, so it has that tour's shape, be it a step, a bell or the long tail of rare prizes.
 */
export class ShortCurve {
  /** The curve from `sureBelow` to `doneAt`, at even steps of worth. */
  readonly chances = new Float64Array(TABLE_SIZE + 2);
  readonly cellsPerUnit: number;
  private readonly needs = new Float64Array(TABLE_SIZE + 2);
  /** Below this worth the crew is sure to be short. */
  readonly sureBelow: number;
  /** From this worth on it is sure to be done. */
  readonly doneAt: number;

  /** The mean of the traces. */
  private constructor(
    traces: readonly Trace[],
    private readonly leastMiss: number,
  ) {
    this.sureBelow = OFF_A_TIE * Math.min(...traces.map((trace) => trace[0].worth));
    this.doneAt = OFF_A_TIE * Math.max(...traces.map((trace) => trace[trace.length - 1].worth));
    const width = (this.doneAt - this.sureBelow) / TABLE_SIZE;
    this.cellsPerUnit = 1 / width;
    for (let cell = TABLE_SIZE - 1; cell >= 0 && width > 0; cell--) {
      for (const trace of traces) this.chances[cell] += chanceAt(trace, this.sureBelow + cell * width) / traces.length;
      this.needs[cell] = this.needs[cell + 1] + (width * (this.chances[cell] + this.chances[cell + 1])) / 2;
    }
  }

  /** For sites that hold known amounts. */
  static step(quota: number, typicalWorth: number): ShortCurve {
    return new ShortCurve([[{ worth: enoughFor(quota), chance: 0 }]], LEAST_MISS * typicalWorth);
  }

  /** Goes round `samples` as often as it takes, up to a summed worth of `reach`, from several of them in turn. */
  static measure(samples: readonly Sample[], quota: number, dayLevel: Outcomes, reach: number): ShortCurve {
    const prizes = samples.map(({ prize }) => prize);
    const grid = new DemandGrid(prizes, quota, dayLevel, [...prizes.keys()]);
    const count = samples.length > LONG_TOUR ? 1 : Math.min(TRACES, samples.length);
    const traces = Array.from({ length: count }, (_, index) => {
      let trace: Trace = [{ worth: 0, chance: 1 }];
      grid.reset();
      for (let visit = Math.floor((index * samples.length) / count), worth = 0; ; visit++) {
        grid.add(visit % samples.length);
        worth += samples[visit % samples.length].worth;
        const chance = grid.chanceShort();
        if (chance < ALMOST) return [...trace, { worth, chance: 0 }];
        if (chance > 1 - ALMOST) trace = [{ worth, chance: 1 }];
        else trace.push({ worth, chance });
        if (worth > OFF_A_TIE * reach) return [...trace, { worth: 2 * worth, chance: 0 }];
      }
    });
    return new ShortCurve(traces, 0);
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

function chanceAt(trace: Trace, worth: number): number {
  const next = trace.findIndex((point) => point.worth > worth);
  if (next <= 0) return next === 0 ? 1 : 0;
  const [from, to] = [trace[next - 1], trace[next]];
  return from.chance + ((to.chance - from.chance) * (worth - from.worth)) / (to.worth - from.worth);
}
