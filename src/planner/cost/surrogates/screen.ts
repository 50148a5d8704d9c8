import type { Instance } from "../../instance.js";
import type { Timetable } from "../../timetable.js";
import type { Appraisal } from "../../appraisal.js";
import type { Layout } from "./layout.js";
import type { Move } from "./move.js";
import type { ShortCurve } from "./short-curve.js";
import { TourSums } from "./tour-sums.js";

/**
 * A guess at the least that a move can cost, many times quicker than driving it through the timetables. It has no
 * clock, so it grants that the move may end all waiting. A crew that shares a quota is taken to have its part of it.
 */
export class Screen {
  private readonly tours: TourSums[];
  /** For each tour, the expected seconds that the screen cannot see. Infinity where it cannot judge at all. */
  private readonly unseen: Float64Array;

  /** `curves` has one for each crew. */
  constructor(
    private readonly instance: Instance,
    appraisal: Appraisal,
    curves: readonly ShortCurve[],
    private readonly layout: Layout,
  ) {
    this.tours = curves.map((curve, crew) => new TourSums(instance, appraisal, curve, layout, crew));
    this.unseen = new Float64Array(curves.length);
  }

  get work(): number {
    return this.tours.reduce((sum, { work }) => sum + work, 0);
  }

  /** Takes in a tour of the layout, with the chance of going on from each position, and its share of its quota. */
  update(crew: number, { places, begin, ready, length }: Timetable, onward: Float64Array, share: number): void {
    const { instance, unseen } = this;
    this.tours[crew].weight = 1 / (share || 1);
    unseen[crew] = share > 0 ? 0 : Infinity;
    for (let position = 1; position <= length; position++) {
      this.tours[crew].sumUpTo(position);
      const site = places[position];
      // A required stop that may come after the quota changes the way home.
      if (instance.isRequired[site] && onward[position - 1] < 1) unseen[crew] = Infinity;
      if (!instance.open[site]) continue;
      const arrival = ready[position - 1] + instance.legSeconds(places[position - 1], site);
      unseen[crew] += onward[position - 1] * (begin[position] - arrival);
    }
  }

  leastRise({ drafts, size }: Move, price: number): number {
    let rise = 0;
    for (let index = 0; index < size; index++) {
      const { tour } = drafts[index];
      const sums = this.tours[tour];
      rise += sums.costOfDraft(drafts[index], this.tours, price) - sums.costUpTo(this.layout.lengths[tour], price);
      rise -= this.unseen[tour];
    }
    return rise;
  }
}
