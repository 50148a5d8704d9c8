import type { LegSeconds } from "../../model/leg-seconds.js";
import type { Orders, Setting } from "../setting.js";
import type { Appraisal } from "./appraisal.js";
import { Layout, UNROUTED } from "./layout.js";
import type { Move } from "./move.js";
import type { ShortCurve } from "./short-curve.js";
import type { Prices, Sketch } from "./sketch.js";

/**
 * The sketch of one crew that no clock binds. Prefix sums price a whole stretch at once wherever the crew is sure to
 * be short, or has collected just what it had before. Only the stretch in which the day may end is walked.
 */
export class PlainSketch implements Sketch {
  readonly layout: Layout;
  seconds = 0;
  stillNeeded = 0;
  chanceShort = 1;
  readonly overtime = 0;
  work = 0;
  private readonly legSeconds: LegSeconds;
  private readonly worth: Float64Array;
  private readonly visitSeconds: Float64Array;
  private readonly homeSeconds: Float64Array;
  private readonly places: Int32Array;
  private readonly spelled: Int32Array;
  /** Prefix sums by position: worth; seconds with the way home folded in, forward and backward; expected seconds. */
  private readonly worthUpTo: Float64Array;
  private readonly forward: Float64Array;
  private readonly backward: Float64Array;
  private readonly expected: Float64Array;
  /** The walk along a draft: where it is, and what it has summed. */
  private at = 0;
  private walkedWorth = 0;
  private walkedSeconds = 0;

  constructor(
    setting: Setting,
    { worth, visitSeconds }: Appraisal,
    private readonly curve: ShortCurve,
  ) {
    const size = setting.sites.length + 1;
    this.layout = new Layout(setting);
    this.places = this.layout.places[0];
    this.legSeconds = setting.legSeconds;
    this.worth = worth;
    this.visitSeconds = visitSeconds;
    // A crew that never sets out has no way home.
    this.homeSeconds = setting.shifts[0].homeSeconds.with(setting.shifts[0].start, 0);
    this.spelled = new Int32Array(size);
    this.worthUpTo = new Float64Array(size);
    this.forward = new Float64Array(size);
    this.backward = new Float64Array(size);
    this.expected = new Float64Array(size);
  }

  chanceOnward(_tour: number, position: number): number {
    return this.curve.chanceShort(this.worthUpTo[position]);
  }

  load([order]: Orders): void {
    this.spelled.set(order);
    this.refill(0, order.length);
  }

  apply({ drafts: [draft] }: Move): void {
    this.refill(draft.kept, draft.spell(this.spelled));
  }

  costAfter(move: Move, prices: Prices): number {
    const { kept, pieces, source, first, last } = move.drafts[0];
    this.at = this.places[kept];
    this.walkedWorth = this.worthUpTo[kept];
    this.walkedSeconds = this.expected[kept];
    for (let piece = 0; piece < pieces && this.walkedWorth < this.curve.doneAt; piece++) {
      this.walkTo(source[piece] === UNROUTED ? first[piece] : this.places[first[piece]]);
      if (first[piece] !== last[piece]) this.walkAlong(first[piece], last[piece]);
    }
    this.work += 20 * pieces;
    return this.walkedSeconds + prices.shortfall * this.curve.stillNeeded(this.walkedWorth);
  }

  private addedSeconds(from: number, to: number): number {
    return this.legSeconds(from, to) + this.visitSeconds[to] + this.homeSeconds[to] - this.homeSeconds[from];
  }

  private walkTo(site: number): void {
    this.walkedSeconds += this.curve.chanceShort(this.walkedWorth) * this.addedSeconds(this.at, site);
    this.walkedWorth += this.worth[site];
    this.at = site;
  }

  /** Goes on from position `from`, which has been visited, to position `to`. */
  private walkAlong(from: number, to: number): void {
    const { worthUpTo, curve } = this;
    this.at = this.places[to];
    if (from < to && Math.abs(this.walkedWorth - worthUpTo[from]) < 1e-13 * worthUpTo[from]) {
      this.walkedSeconds += this.expected[to] - this.expected[from];
      this.walkedWorth = worthUpTo[to];
      return;
    }
    const step = from < to ? 1 : -1;
    const sums = from < to ? this.forward : this.backward;
    // The worth walked on leaving position p is base + step × worthUpTo[p + lag].
    const lag = from < to ? 0 : -1;
    const base = this.walkedWorth - step * worthUpTo[from + lag];
    let position = to;
    while (position !== from && base + step * worthUpTo[position - step + lag] >= curve.sureBelow) position -= step;
    this.work += 5 * step * (to - position);
    let seconds = step * (sums[position] - sums[from]);
    for (; position !== to; position += step) {
      const chanceShort = curve.chanceShort(base + step * worthUpTo[position + lag]);
      seconds += chanceShort * step * (sums[position + step] - sums[position]);
    }
    this.walkedSeconds += seconds;
    this.walkedWorth = base + step * worthUpTo[to + lag];
  }

  /** Keeps the first `kept` stops and appends the first `count` that are spelled, as far as they may be needed. */
  private refill(kept: number, count: number): void {
    const { layout, curve, worthUpTo, forward, backward, expected } = this;
    layout.cut(0, kept);
    let position = kept;
    for (let index = 0; index < count && worthUpTo[position] < curve.doneAt; index++, position++) {
      const [from, site] = [this.places[position], this.spelled[index]];
      const added = this.addedSeconds(from, site);
      layout.append(0, site);
      worthUpTo[position + 1] = worthUpTo[position] + this.worth[site];
      forward[position + 1] = forward[position] + added;
      backward[position + 1] = position === 0 ? 0 : backward[position] + this.addedSeconds(site, from);
      expected[position + 1] = expected[position] + added * curve.chanceShort(worthUpTo[position]);
    }
    this.seconds = expected[position];
    this.stillNeeded = curve.stillNeeded(worthUpTo[position]);
    this.chanceShort = curve.chanceShort(worthUpTo[position]);
    this.work += 25 * count;
  }
}
