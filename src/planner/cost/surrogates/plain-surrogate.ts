import type { Routes, Instance } from "../../instance.js";
import type { Appraisal } from "../../appraisal.js";
import { Layout } from "./layout.js";
import type { Move } from "./move.js";
import type { ShortCurve } from "./short-curve.js";
import type { Prices, Surrogate } from "./surrogate.js";
import { TourSums } from "./tour-sums.js";

/** The surrogate of one crew that no clock binds, which prefix sums give in full. */
export class PlainSurrogate implements Surrogate {
  readonly layout: Layout;
  seconds = 0;
  stillNeeded = 0;
  chanceShort = 1;
  readonly mayFallShort = false;
  readonly overtime = 0;
  private readonly sums: TourSums;
  private readonly tours: readonly TourSums[];
  private readonly spelled: Int32Array;

  constructor(
    instance: Instance,
    appraisal: Appraisal,
    private readonly curve: ShortCurve,
  ) {
    this.layout = new Layout(instance);
    this.sums = new TourSums(instance, appraisal, curve, this.layout, 0);
    this.tours = [this.sums];
    this.spelled = new Int32Array(instance.sites.length);
  }

  get work(): number {
    return this.sums.work;
  }

  chanceOnward(_tour: number, position: number): number {
    return this.curve.chanceShort(this.sums.worthUpTo[position]);
  }

  load([route]: Routes): void {
    this.spelled.set(route);
    this.refill(0, route.length);
  }

  apply({ drafts: [draft] }: Move): void {
    this.refill(draft.kept, draft.spell(this.spelled));
  }

  riseOf(move: Move, { shortfall }: Prices): number {
    return this.sums.costOfDraft(move.drafts[0], this.tours, shortfall) - this.seconds - shortfall * this.stillNeeded;
  }

  /** Keeps the first `kept` stops and appends the first `count` that are spelled, as far as they may be needed. */
  private refill(kept: number, count: number): void {
    const { layout, curve, sums } = this;
    layout.cut(0, kept);
    let length = kept;
    while (length < kept + count && sums.worthUpTo[length] < curve.doneAt) {
      layout.append(0, this.spelled[length - kept]);
      sums.sumUpTo(++length);
    }
    this.seconds = sums.expected[length];
    this.stillNeeded = curve.stillNeeded(sums.worthUpTo[length]);
    this.chanceShort = curve.chanceShort(sums.worthUpTo[length]);
  }
}
