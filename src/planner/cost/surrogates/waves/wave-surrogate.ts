import type { LegSeconds } from "../../../../model/leg-seconds.js";
import type { Routes, Instance } from "../../../instance.js";
import { addedSecondsOf } from "../added-seconds.js";
import { Layout, UNROUTED } from "../layout.js";
import type { Move } from "../move.js";
import { ALMOST, type Prices, type Surrogate } from "../surrogate.js";
import { WaveSums } from "./wave-sums.js";
import type { Waves } from "./waves.js";

/**
 * A close surrogate of one crew that collects with no clock. It knows each site's whole distribution, where `PlainSurrogate`
 * knows one number, and a move costs the same to price however many stops it shifts.
 */
export class WaveSurrogate implements Surrogate {
  readonly layout: Layout;
  seconds = 0;
  stillNeeded = 0;
  chanceShort = 1;
  readonly mayFallShort = false;
  readonly overtime = 0;
  private readonly sums: WaveSums;
  private readonly addedSeconds: LegSeconds;
  private readonly spelled: Int32Array;

  constructor(instance: Instance, waves: Waves, count: number) {
    const addedSeconds = addedSecondsOf(instance, instance.stopSeconds, 0);
    // A leg that gives time back, as one in a matrix can, would reward any error in the chance of driving it.
    this.addedSeconds = (from, to) => Math.max(0, addedSeconds(from, to));
    this.layout = new Layout(instance);
    this.sums = new WaveSums(waves, count, instance.sites.length);
    this.spelled = new Int32Array(instance.sites.length);
  }

  get work(): number {
    return this.sums.work;
  }

  chanceOnward(_tour: number, position: number): number {
    return this.sums.onward[position];
  }

  load([route]: Routes): void {
    this.spelled.set(route);
    this.refill(0, route.length);
  }

  apply({ drafts: [draft] }: Move): void {
    this.refill(draft.kept, draft.spell(this.spelled));
  }

  riseOf(move: Move, { shortfall }: Prices): number {
    const { kept, pieces, source, first, last } = move.drafts[0];
    const { sums } = this;
    const places = this.layout.places[0];
    sums.walkFrom(kept);
    for (let piece = 0, at = places[kept]; piece < pieces; piece++) {
      const site = source[piece] === UNROUTED ? first[piece] : places[first[piece]];
      sums.drive(this.addedSeconds(at, site));
      if (first[piece] === last[piece]) sums.visit(site);
      else sums.walkAlong(first[piece], last[piece]);
      at = source[piece] === UNROUTED ? site : places[last[piece]];
    }
    return sums.walkedSeconds - this.seconds + shortfall * (sums.walkedNeed() - this.stillNeeded);
  }

  /**
   * Keeps the first `kept` stops and appends the first `count` that are spelled, as far as they may be needed. Beyond
   * that the series can dip below 0, and long legs would seem to pay.
   */
  private refill(kept: number, count: number): void {
    const { layout, sums } = this;
    layout.cut(0, kept);
    let length = kept;
    for (; length < kept + count && sums.onward[length] >= ALMOST; length++) {
      const at = layout.places[0][length];
      const site = this.spelled[length - kept];
      if (!sums.put(length + 1, site, this.addedSeconds(at, site), length > 0 ? this.addedSeconds(site, at) : 0)) break;
      layout.append(0, site);
    }
    sums.close(length);
    sums.walkFrom(length);
    this.seconds = sums.walkedSeconds;
    this.stillNeeded = sums.walkedNeed();
    this.chanceShort = Math.max(0, sums.onward[length]);
  }
}
