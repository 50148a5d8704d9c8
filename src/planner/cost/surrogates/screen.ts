import type { Appraisal } from "../../appraisal.js";
import type { Instance } from "../../instance.js";
import { surchargeOf } from "../../penalties.js";
import { HOME, type Timetable } from "../../timetable/timetable.js";
import type { Layout } from "./layout.js";
import type { Move } from "./move.js";
import { ShortCurve } from "./short-curve.js";
import { ALMOST } from "./surrogate.js";
import { TourSums } from "./tour-sums.js";

/** For a crew that drives its whole tour. */
const NEVER_DONE = ShortCurve.step(1e300, 0);

/**
 * A guess at the least that a move can cost, many times quicker than driving it through the timetables. It has no clock
 * and no load, so it grants that the move may end all waiting and overflowing. A crew that shares a quota is taken to
 * have its part of it, and one that goes on after its quota to make all of its stops.
 */
export class Screen {
  private readonly tours: TourSums[];
  /** For each tour, the expected seconds that the screen cannot see. Infinity where it cannot judge at all. */
  private readonly unseen: Float64Array;

  /** `curves` has one for each crew. */
  constructor(
    private readonly instance: Instance,
    appraisal: Appraisal,
    private readonly curves: readonly ShortCurve[],
    private readonly layout: Layout,
  ) {
    this.tours = curves.map((curve, crew) => new TourSums(instance, appraisal, curve, layout, crew));
    this.unseen = new Float64Array(curves.length);
  }

  get work(): number {
    return this.tours.reduce((sum, { work }) => sum + work, 0);
  }

  /** Takes in a tour of the layout, with the chance that its quota is open at each position, and its share of that. */
  update(
    crew: number,
    { afterQuota, avoidable, finish, length, vehicle }: Timetable,
    open: Float64Array,
    share: number,
  ): void {
    const sums = this.tours[crew];
    let mayEnd = 0;
    while (mayEnd < length && open[mayEnd] > 1 - ALMOST) mayEnd++;
    const goesOn = vehicle.quota === 0 || afterQuota[mayEnd] !== HOME;
    sums.curve = goesOn ? NEVER_DONE : this.curves[crew];
    sums.weight = goesOn ? 1 : 1 / (share || 1);
    const unevenness =
      surchargeOf(vehicle, finish[length] - vehicle.startSeconds, this.instance.evenSeconds) - vehicle.callOutSeconds;
    this.unseen[crew] = goesOn || share > 0 ? unevenness : Infinity;
    for (let position = 1; position <= length; position++) {
      sums.sumUpTo(position);
      this.unseen[crew] += (goesOn ? 1 : open[position - 1]) * avoidable[position];
    }
  }

  leastRise({ drafts, size }: Move, price: number): number {
    let rise = 0;
    for (let index = 0; index < size; index++) {
      const { tour, kept, pieces } = drafts[index];
      const { quota, callOutSeconds } = this.instance.vehicles[tour];
      const sums = this.tours[tour];
      const length = this.layout.lengths[tour];
      const goesOn = sums.curve === NEVER_DONE;
      rise +=
        sums.costOfDraft(drafts[index], this.tours, goesOn ? 0 : price) - sums.costUpTo(length, goesOn ? 0 : price);
      if (goesOn && quota > 0) rise -= price * Math.max(0, sums.walkedWorth - sums.worthUpTo[length]);
      rise -= this.unseen[tour] + (kept + pieces === 0 ? callOutSeconds : 0);
    }
    return rise;
  }
}
