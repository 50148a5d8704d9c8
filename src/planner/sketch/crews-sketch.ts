import { isInTime } from "../../model/clock.js";
import type { Orders, Setting } from "../setting.js";
import { timetablesOf, type Timetable } from "../timetable.js";
import type { Appraisal } from "./appraisal.js";
import { Layout } from "./layout.js";
import type { Move } from "./move.js";
import type { ShortCurve } from "./short-curve.js";
import { costOf, type Prices, type Sketch } from "./sketch.js";

/** One quota's share of a sketch. */
class Tally {
  seconds = 0;
  worth = 0;
}

/** The sketch of any crews under any constraints. It drives each draft through a timetable from its first change on. */
export class CrewsSketch implements Sketch {
  readonly layout: Layout;
  seconds = 0;
  stillNeeded = 0;
  chanceShort = 1;
  overtime = 0;
  work = 0;
  private readonly present: Timetable[];
  private readonly drafted: Timetable[];
  /** For each crew, whichever of the two is being priced. */
  private readonly priced: Timetable[];
  private readonly quotaOf: Int32Array;
  private readonly tallies: Tally[];
  private readonly trial = new Tally();
  /** For each crew, how far `tally` has got, and the chance that the crew goes on from there. */
  private readonly reached: Int32Array;
  private readonly goesOn: Float64Array;
  /** For each crew, how many of its stops may be needed for the quota. */
  private readonly needed: Int32Array;
  private readonly onward: Float64Array[];
  private readonly spelled: Int32Array;

  constructor(
    private readonly setting: Setting,
    private readonly appraisal: Appraisal,
    private readonly curves: readonly ShortCurve[],
    /** The share of its shift by which a crew may run over. */
    leeway = 0,
  ) {
    const { shifts, quotas, sites } = setting;
    const lenient = {
      ...setting,
      shifts: shifts.map((shift) => ({ ...shift, seconds: shift.seconds * (1 + leeway) })),
    };
    this.layout = new Layout(setting);
    this.present = timetablesOf(lenient, [], appraisal.visitSeconds);
    this.drafted = timetablesOf(lenient, [], appraisal.visitSeconds);
    this.priced = [...this.present];
    this.quotaOf = Int32Array.from(shifts, (_, crew) => quotas.findIndex(({ crews }) => crews.includes(crew)));
    this.tallies = quotas.map(() => new Tally());
    this.reached = new Int32Array(shifts.length);
    this.goesOn = new Float64Array(shifts.length);
    this.needed = new Int32Array(shifts.length);
    this.onward = shifts.map(() => new Float64Array(sites.length + 1));
    this.spelled = new Int32Array(sites.length);
  }

  chanceOnward(tour: number, position: number): number {
    return this.onward[tour][position];
  }

  load(orders: Orders): void {
    this.present.forEach((timetable, crew) => timetable.fill(orders[crew]));
    this.settle();
  }

  apply(move: Move): void {
    this.draft(move);
    for (let index = 0; index < move.size; index++) {
      const { tour } = move.drafts[index];
      [this.present[tour], this.drafted[tour]] = [this.drafted[tour], this.present[tour]];
    }
    this.settle();
  }

  costAfter(move: Move, prices: Prices): number {
    const { trial, tallies, curves, quotaOf } = this;
    this.draft(move);
    let cost = costOf(this, prices);
    for (let index = 0; index < move.size; index++) {
      const quota = quotaOf[move.drafts[index].tour];
      if (index > 0 && quota === quotaOf[move.drafts[0].tour]) break;
      this.tally(quota, trial);
      cost += trial.seconds - tallies[quota].seconds;
      cost +=
        prices.shortfall * (curves[quota].stillNeeded(trial.worth) - curves[quota].stillNeeded(tallies[quota].worth));
    }
    for (let index = 0; index < move.size; index++) {
      const { tour } = move.drafts[index];
      cost +=
        this.setting.forbiddenSeconds * (this.requiredIn(this.present[tour]) - this.requiredIn(this.priced[tour]));
      cost += prices.overtime * (this.overtimeOf(tour, this.priced[tour]) - this.overtimeOf(tour, this.present[tour]));
      this.priced[tour] = this.present[tour];
    }
    return cost;
  }

  private draft(move: Move): void {
    for (let index = 0; index < move.size; index++) {
      const draft = move.drafts[index];
      const timetable = this.drafted[draft.tour];
      const count = draft.spell(this.spelled);
      timetable.copyHead(this.present[draft.tour], draft.kept);
      for (let stop = 0; stop < count; stop++) timetable.add(this.spelled[stop]);
      this.priced[draft.tour] = timetable.close();
      this.work += 40 + 30 * count + (5 + 10 * this.setting.required.length) * timetable.length;
    }
  }

  /** Goes through the quota's visits in the order in which they are reported. */
  private tally(quota: number, tally: Tally): void {
    const { priced, reached, goesOn, needed } = this;
    const { crews } = this.setting.quotas[quota];
    const curve = this.curves[quota];
    let seconds = 0;
    let worth = 0;
    for (const crew of crews) {
      seconds += priced[crew].finish[0];
      reached[crew] = needed[crew] = 0;
      goesOn[crew] = this.onward[crew][0] = curve.chanceShort(0);
    }
    for (let crew = this.nextToReport(crews); crew >= 0; crew = this.nextToReport(crews)) {
      const { places, finish } = priced[crew];
      const position = (needed[crew] = ++reached[crew]);
      seconds += goesOn[crew] * (finish[position] - finish[position - 1]);
      worth += this.appraisal.worth[places[position]];
      goesOn[crew] = curve.chanceShort(worth);
      if (tally !== this.trial) this.onward[crew][position] = goesOn[crew];
      this.work += 12 + 3 * crews.length;
    }
    tally.seconds = seconds;
    tally.worth = worth;
  }

  private nextToReport(crews: readonly number[]): number {
    let next = -1;
    let soonest = Infinity;
    for (let index = 0; index < crews.length; index++) {
      const crew = crews[index];
      const { ready, length } = this.priced[crew];
      const position = this.reached[crew] + 1;
      if (position > length || this.goesOn[crew] === 0 || ready[position] >= soonest) continue;
      next = crew;
      soonest = ready[position] * (1 - 1e-12);
    }
    return next;
  }

  private overtimeOf(crew: number, { finish, length }: Timetable): number {
    const { seconds } = this.setting.shifts[crew];
    return isInTime(finish[length], seconds) ? 0 : finish[length] - seconds;
  }

  private requiredIn({ places, length }: Timetable): number {
    if (this.setting.required.length === 0) return 0;
    let count = 0;
    for (let position = 1; position <= length; position++) if (this.setting.sites[places[position]].required) count++;
    return count;
  }

  /** Takes the present timetables as the sketch's state, less the stops that are never needed. */
  private settle(): void {
    const { layout, present, setting } = this;
    present.forEach((timetable, crew) => {
      this.priced[crew] = timetable;
      layout.cut(crew, 0);
    });
    this.seconds = this.stillNeeded = this.chanceShort = this.overtime = 0;
    this.tallies.forEach((tally, quota) => {
      this.tally(quota, tally);
      this.seconds += tally.seconds;
      this.stillNeeded += this.curves[quota].stillNeeded(tally.worth);
      this.chanceShort = Math.max(this.chanceShort, this.curves[quota].chanceShort(tally.worth));
    });
    let missing = setting.required.length;
    present.forEach((timetable, crew) => {
      const { places, length } = timetable;
      timetable.length = this.needed[crew];
      for (let position = this.needed[crew] + 1; position <= length; position++) {
        if (setting.sites[places[position]].required) timetable.add(places[position]);
      }
      for (let position = 1; position <= timetable.length; position++) layout.append(crew, places[position]);
      missing -= this.requiredIn(timetable.close());
      this.overtime += this.overtimeOf(crew, timetable);
      this.work += 15 * length;
    });
    this.seconds += missing * setting.forbiddenSeconds;
  }
}
