import { meanOf, type Outcomes } from "../../model/outcomes.js";
import { enoughFor } from "../../model/quota.js";
import type { Order } from "../instance.js";
import { isPlain, type Orders, type Setting } from "../setting.js";
import type { Draft } from "../sketch/move.js";
import { Lattice } from "./lattice.js";

/** On a finer lattice most cells are empty at any one stop, and `DemandGrid`, which skips those, does better. */
const MOST_CELLS = 400;
/** Splitting amounts between cells adds variance. It may add this share of the sites' own. */
const MOST_BLUR = 0.05;

/**
 * The objective of one crew that collects with no clock, for the polish. At each stop it keeps the distribution of the
 * total so far, and the seconds still to go from every total. So a move is priced by convolving the changed stops alone.
 */
export class SplicedObjective {
  work = 0;
  private order: Order = [];
  /** By cell: the chance that this total is short, and by how much it is on average. */
  private readonly short: Float64Array;
  private readonly shortfall: Float64Array;
  /** By position and then by cell, once that stop is reported. */
  private readonly totals: Float64Array[];
  private readonly toGo: Float64Array[] = [];
  /** Expected seconds by position. Like `totals`, they are worked out only as far as a move has asked. */
  private readonly expected = [0];
  private readonly scratch: Float64Array[];
  private readonly spelled: Int32Array;

  private constructor(
    private readonly setting: Setting,
    private readonly lattice: Lattice,
    private readonly size: number,
  ) {
    const { amount } = setting.quotas[0];
    const { values, probabilities } = setting.dayLevel;
    const byCell = (onDay: (level: number, cell: number) => number): Float64Array =>
      Float64Array.from({ length: size }, (_, cell) =>
        values.reduce((sum, level, day) => sum + probabilities[day] * onDay(level, cell), 0),
      );
    this.short = byCell((level, cell) => {
      const edge = enoughFor(amount) / level / lattice.cellSize;
      return lattice.isExact ? +(cell < edge) : Math.min(1, Math.max(0, edge + 0.5 - cell));
    });
    this.shortfall = byCell((level, cell) => Math.max(0, amount - level * cell * lattice.cellSize));
    this.totals = [new Float64Array(size).fill(1, 0, 1)];
    this.scratch = [new Float64Array(size), new Float64Array(size)];
    this.spelled = new Int32Array(setting.sites.length);
  }

  /** Undefined where it does not apply, or would not pay. `typical` are sites like those that the tour will hold. */
  static of(setting: Setting, typical: Order): SplicedObjective | undefined {
    const { rule, outcomes, quotas, dayLevel } = setting;
    if (rule !== "collect" || !isPlain(setting) || dayLevel.values[0] === 0) return undefined;
    // With a 0 in front, no amount is sure, and all of it goes on the lattice.
    const demands = outcomes.map(({ values, probabilities }) => ({
      values: [0, ...values],
      probabilities: [0, ...probabilities],
    }));
    const lattice = new Lattice(demands, quotas[0].amount, dayLevel, typical);
    const size = Math.ceil(lattice.enough / lattice.cellSize) + 1;
    const variance = typical.reduce((sum, site) => sum + varianceOf(outcomes[site]), 0) / typical.length;
    const isSharp = lattice.isExact || lattice.cellSize ** 2 / 6 < MOST_BLUR * variance;
    return size <= MOST_CELLS && isSharp ? new SplicedObjective(setting, lattice, size) : undefined;
  }

  /** Also makes this the tour that drafts are of. */
  costOf([order]: Orders, price: number): number {
    const { toGo, short, size } = this;
    const changedAt = order.findIndex((site, index) => site !== this.order[index]);
    this.expected.length = Math.min(this.expected.length, 1 + (changedAt < 0 ? order.length : changedAt));
    this.order = order;
    while (toGo.length <= order.length) toGo.push(new Float64Array(size));
    for (let cell = 0; cell < size; cell++) toGo[order.length][cell] = price * this.shortfall[cell];
    for (let position = order.length - 1; position >= 0; position--) {
      const { cells, chances } = this.lattice.kernelAt(order[position]);
      const added = this.addedSeconds(this.placeAt(position), order[position]);
      const [here, next] = [toGo[position], toGo[position + 1]];
      for (let cell = 0; cell < size; cell++) here[cell] = added * short[cell];
      for (let outcome = 0; outcome < cells.length; outcome++) {
        const shift = cells[outcome];
        const chance = chances[outcome];
        for (let cell = shift; cell < size && chance > 0; cell++) here[cell - shift] += chance * next[cell];
      }
      this.work += this.stepsFor(cells.length);
    }
    return toGo[0][0];
  }

  costOfDraft(draft: Draft): number {
    const { spelled, order } = this;
    const shared = draft.sharedTail(order.length);
    const changed = draft.spell(spelled) - shared;
    this.reach(draft.kept);
    let seconds = this.expected[draft.kept];
    let totals = this.totals[draft.kept];
    for (let index = 0, at = this.placeAt(draft.kept); index < changed; at = spelled[index++]) {
      seconds += this.addedSeconds(at, spelled[index]) * dot(totals, this.short);
      totals = this.convolve(totals, spelled[index], this.scratch[index % 2]);
    }
    return seconds + dot(totals, this.toGo[order.length - shared]);
  }

  private reach(position: number): void {
    const { expected, totals, order } = this;
    for (let last = expected.length - 1; last < position; last++) {
      expected.push(
        expected[last] + this.addedSeconds(this.placeAt(last), order[last]) * dot(totals[last], this.short),
      );
      this.convolve(totals[last], order[last], (totals[last + 1] ??= new Float64Array(this.size)));
    }
  }

  private convolve(from: Float64Array, site: number, to: Float64Array): Float64Array {
    const { cells, chances } = this.lattice.kernelAt(site);
    const { size } = this;
    const stays = chances[0];
    for (let cell = 0; cell < size; cell++) to[cell] = stays * from[cell];
    for (let outcome = 1; outcome < cells.length; outcome++) {
      const shift = cells[outcome];
      const chance = chances[outcome];
      for (let cell = shift; cell < size; cell++) to[cell] += chance * from[cell - shift];
    }
    this.work += this.stepsFor(cells.length);
    return to;
  }

  private stepsFor(outcomes: number): number {
    return 50 + 1.2 * (outcomes + 1) * this.size;
  }

  private placeAt(position: number): number {
    return position === 0 ? this.setting.shifts[0].start : this.order[position - 1];
  }

  private addedSeconds(from: number, to: number): number {
    const { legSeconds, stopSeconds, shifts } = this.setting;
    const { start, homeSeconds } = shifts[0];
    return legSeconds(from, to) + stopSeconds[to] + homeSeconds[to] - (from === start ? 0 : homeSeconds[from]);
  }
}

function dot(one: Float64Array, other: Float64Array): number {
  let sum = 0;
  for (let cell = 0; cell < one.length; cell++) sum += one[cell] * other[cell];
  return sum;
}

function varianceOf(outcomes: Outcomes): number {
  const mean = meanOf(outcomes);
  return meanOf({ ...outcomes, values: outcomes.values.map((value) => (value - mean) ** 2) });
}
