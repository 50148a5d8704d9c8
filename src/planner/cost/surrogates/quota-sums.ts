import type { Timetable } from "../../timetable/timetable.js";
import type { ShortCurve } from "./short-curve.js";

/** One quota's part of a surrogate, summed over its crews' visits in the order in which they are reported. */
export class QuotaSums {
  seconds = 0;
  stillNeeded = 0;
  chanceShort = 1;
  /** For each crew, how many of its stops may be needed for the quota. */
  readonly needed: Int32Array;
  /** For each crew, the chance that it goes on from the last of those, and when it would report the next. */
  private readonly goesOn: Float64Array;
  private readonly nextReport: Float64Array;
  /** For each crew, the worth that it can expect to visit. */
  private readonly fetched: Float64Array;

  constructor(
    readonly crews: readonly number[],
    private readonly curve: ShortCurve,
    private readonly worth: Float64Array,
  ) {
    const size = Math.max(...crews) + 1;
    this.needed = new Int32Array(size);
    this.goesOn = new Float64Array(size);
    this.nextReport = new Float64Array(size);
    this.fetched = new Float64Array(size);
  }

  /** Returns the steps that it took. `onward`, if given, gets each crew's chance of going on from each position. */
  count(timetables: readonly Timetable[], onward?: readonly Float64Array[]): number {
    const { crews, curve, needed, goesOn, nextReport, fetched } = this;
    let chanceShort = curve.chanceShort(0);
    let seconds = 0;
    let worth = 0;
    let visits = 0;
    let lastStart = -1;
    for (const crew of crews) {
      seconds += timetables[crew].cost[0];
      lastStart = Math.max(lastStart, timetables[crew].ready[0] || -1);
      needed[crew] = fetched[crew] = 0;
      goesOn[crew] = chanceShort;
      nextReport[crew] = chanceShort > 0 && timetables[crew].length > 0 ? timetables[crew].ready[1] : Infinity;
      if (onward) onward[crew][0] = chanceShort;
    }
    for (let crew = this.nextToReport(); crew >= 0; crew = this.nextToReport(), visits++) {
      const { places, ready, cost, length } = timetables[crew];
      const position = ++needed[crew];
      seconds += goesOn[crew] * (cost[position] - cost[position - 1]);
      worth += this.worth[places[position]];
      fetched[crew] += goesOn[crew] * this.worth[places[position]];
      goesOn[crew] = chanceShort = curve.chanceShort(worth);
      nextReport[crew] = chanceShort > 0 && position < length ? ready[position + 1] : Infinity;
      if (ready[position] <= lastStart) this.tellLateStarters(timetables, ready[position], chanceShort, onward);
      if (onward) onward[crew][position] = chanceShort;
    }
    this.seconds = seconds;
    this.stillNeeded = curve.stillNeeded(worth);
    this.chanceShort = chanceShort;
    return visits * (10 + 2 * crews.length);
  }

  /** How much of the quota falls to a crew, from 0 to 1. */
  shareOf(crew: number): number {
    return this.fetched[crew] / (this.fetched.reduce((sum, worth) => sum + worth) || 1);
  }

  /** A crew that has yet to leave goes out only if the quota is still open by then. */
  private tellLateStarters(
    timetables: readonly Timetable[],
    now: number,
    chanceShort: number,
    onward?: readonly Float64Array[],
  ): void {
    for (const crew of this.crews) {
      if (this.needed[crew] > 0 || timetables[crew].ready[0] < now) continue;
      this.goesOn[crew] = chanceShort;
      if (onward) onward[crew][0] = chanceShort;
    }
  }

  private nextToReport(): number {
    const { crews, nextReport } = this;
    let next = -1;
    let soonest = Infinity;
    for (let index = 0; index < crews.length; index++) {
      if (nextReport[crews[index]] >= soonest) continue;
      next = crews[index];
      soonest = nextReport[next] * (1 - 1e-12);
    }
    return next;
  }
}
