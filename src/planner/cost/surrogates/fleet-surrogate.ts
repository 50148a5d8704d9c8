import { isWithinShift } from "../../../driving/crew-day.js";
import type { Routes, Instance } from "../../instance.js";
import { positionsOf } from "../../timetable/stops.js";
import { HOME, Timetable } from "../../timetable/timetable.js";
import type { Appraisal } from "../../appraisal.js";
import { Layout } from "./layout.js";
import { MOST_PIECES, type Move } from "./move.js";
import { QuotaSums } from "./quota-sums.js";
import { Screen } from "./screen.js";
import type { ShortCurve } from "./short-curve.js";
import type { Prices, Surrogate } from "./surrogate.js";

/** The surrogate of any crews under any constraints. It drives each draft through a timetable from its first change on. */
export class FleetSurrogate implements Surrogate {
  readonly layout: Layout;
  seconds = 0;
  stillNeeded = 0;
  chanceShort = 1;
  readonly mayFallShort: boolean;
  overtime = 0;
  private ownWork = 0;
  private missingRequired = 0;
  private readonly present: Timetable[];
  private readonly drafted: Timetable[];
  /** For each crew, whichever of the two is being priced. */
  private readonly priced: Timetable[];
  private readonly quotaOf: readonly number[];
  /** For each quota, as it stands and as a move would leave it. */
  private readonly quotaSums: readonly QuotaSums[];
  private readonly trials: readonly QuotaSums[];
  private readonly onward: readonly Float64Array[];
  private readonly screen: Screen;
  /** For each crew, 1 if its timetable has changed since the layout was told. */
  private readonly changed: Uint8Array;
  private readonly spelled: Int32Array;

  constructor(
    private readonly instance: Instance,
    appraisal: Appraisal,
    curves: readonly ShortCurve[],
    /** The share of its shift by which a crew may run over. */
    leeway = 0,
  ) {
    const { vehicles, quotas } = instance;
    const withLeeway = (): Timetable[] =>
      vehicles.map((vehicle) => new Timetable(instance, vehicle, appraisal, { leeway }).close());
    const quotaSums = (): QuotaSums[] =>
      quotas.map(({ crews }, quota) => new QuotaSums(crews, curves[quota], appraisal.worth));
    this.layout = new Layout(instance);
    this.mayFallShort =
      instance.hasDeadlines || vehicles.some(({ capacity, tips }) => capacity < Infinity && tips.length === 0);
    this.present = withLeeway();
    this.drafted = withLeeway();
    this.priced = [...this.present];
    this.quotaOf = vehicles.map((_, crew) => quotas.findIndex(({ crews }) => crews.includes(crew)));
    this.quotaSums = quotaSums();
    this.trials = quotaSums();
    this.onward = vehicles.map(() => new Float64Array(positionsOf(instance)));
    this.screen = new Screen(
      instance,
      appraisal,
      this.quotaOf.map((quota) => curves[quota]),
      this.layout,
    );
    this.changed = new Uint8Array(vehicles.length).fill(1);
    this.spelled = new Int32Array(positionsOf(instance) + MOST_PIECES);
  }

  get work(): number {
    return this.ownWork + this.screen.work;
  }

  chanceOnward(tour: number, position: number): number {
    const { afterQuota, vehicle } = this.present[tour];
    return vehicle.quota === 0 || afterQuota[Math.max(0, position - 1)] !== HOME ? 1 : this.onward[tour][position];
  }

  load(routes: Routes): void {
    this.present.forEach((timetable, crew) => {
      if (timetable.holds(routes[crew])) return;
      timetable.fill(routes[crew]);
      this.changed[crew] = 1;
      this.ownWork += 30 * timetable.length;
    });
    this.settle();
  }

  apply(move: Move): void {
    this.draft(move);
    for (let index = 0; index < move.size; index++) {
      const { tour } = move.drafts[index];
      [this.present[tour], this.drafted[tour]] = [this.drafted[tour], this.present[tour]];
      this.changed[tour] = 1;
    }
    this.settle();
  }

  riseOf(move: Move, prices: Prices, bar: number): number {
    const { drafts, size } = move;
    const { present, priced, quotaOf } = this;
    const leastRise = this.screen.leastRise(move, prices.shortfall) - prices.overtime * this.overtime;
    if (leastRise > bar && this.missingRequired === 0) return Infinity;
    this.draft(move);
    let rise = 0;
    for (let index = 0; index < size; index++) {
      const { tour } = drafts[index];
      rise += this.instance.forbiddenSeconds * (present[tour].requiredStops - priced[tour].requiredStops);
      rise += prices.overtime * (this.overtimeOf(tour, priced[tour]) - this.overtimeOf(tour, present[tour]));
      if (index > 0 && quotaOf[tour] === quotaOf[drafts[0].tour]) continue;
      const now = this.quotaSums[quotaOf[tour]];
      const trial = this.trials[quotaOf[tour]];
      this.ownWork += trial.count(priced);
      rise += trial.seconds - now.seconds + prices.shortfall * (trial.stillNeeded - now.stillNeeded);
    }
    for (let index = 0; index < size; index++) priced[drafts[index].tour] = present[drafts[index].tour];
    // A move whose new stops are all passed over changes nothing, and is not worth making.
    return rise === 0 && bar < Infinity ? Infinity : rise;
  }

  private draft(move: Move): void {
    for (let index = 0; index < move.size; index++) {
      const draft = move.drafts[index];
      const timetable = this.drafted[draft.tour];
      const count = draft.spell(this.spelled);
      timetable.copyHead(this.present[draft.tour], draft.kept);
      for (let stop = 0; stop < count; stop++) timetable.add(this.spelled[stop]);
      const workBefore = timetable.work;
      this.priced[draft.tour] = timetable.close();
      this.ownWork += 40 + 35 * count + 18 * timetable.length + 25 * (timetable.work - workBefore);
    }
  }

  private overtimeOf(crew: number, { finish, length }: Timetable): number {
    const vehicle = this.instance.vehicles[crew];
    return isWithinShift(vehicle, finish[length]) ? 0 : finish[length] - vehicle.endSeconds;
  }

  /** Takes the present timetables as the surrogate's state, less the stops that are never needed. */
  private settle(): void {
    const { layout, present, instance, changed } = this;
    this.seconds = this.stillNeeded = this.chanceShort = this.overtime = 0;
    for (const sums of this.quotaSums) {
      if (sums.crews.some((crew) => changed[crew])) {
        this.ownWork += sums.count(present, this.onward);
        for (const crew of sums.crews) this.trim(crew, sums.needed[crew]);
      }
      this.seconds += sums.seconds;
      this.stillNeeded += sums.stillNeeded;
      this.chanceShort = Math.max(this.chanceShort, sums.chanceShort);
    }
    // All are cut before any is laid out, since a stop may have gone from one to another.
    for (let crew = 0; crew < present.length; crew++) if (changed[crew]) layout.cut(crew, 0);
    this.missingRequired = instance.required.length;
    present.forEach((timetable, crew) => {
      if (changed[crew]) this.layOut(crew, timetable);
      this.missingRequired -= timetable.requiredStops;
      this.overtime += this.overtimeOf(crew, timetable);
    });
    changed.fill(0);
    this.seconds += this.missingRequired * instance.forbiddenSeconds;
  }

  private trim(crew: number, needed: number): void {
    const timetable = this.present[crew];
    const { afterQuota, length } = timetable;
    this.onward[crew].fill(0, needed + 1, length + 1);
    let last = needed;
    while (last < length && afterQuota[last] === last + 1) last++;
    if (last === length) return;
    timetable.fill(timetable.routeEndingAt(last));
    this.changed[crew] = 1;
  }

  private layOut(crew: number, timetable: Timetable): void {
    const { places, length } = (this.priced[crew] = timetable);
    for (let position = 1; position <= length; position++) this.layout.append(crew, places[position]);
    const sums = this.quotaSums[this.quotaOf[crew]];
    this.screen.update(crew, timetable, this.onward[crew], sums.shareOf(crew));
    this.ownWork += 15 * length;
  }
}
