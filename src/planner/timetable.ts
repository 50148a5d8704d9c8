import { beginOfVisit, isInTime } from "../model/clock.js";
import type { Order, Shift } from "./instance.js";
import type { Orders, Setting } from "./setting.js";

/**
 * One crew's stops against the clock. Like the driver, it passes over a stop that the crew cannot make, so every
 * constraint is checked here and nowhere else. Position 0 is the start. It is refilled in place by the search.
 */
export class Timetable {
  length = 0;
  readonly places: Int32Array;
  /** When each visit begins. */
  readonly begin: Float64Array;
  /** When the crew is ready to go on. */
  readonly ready: Float64Array;
  /** When the crew's day would end if the quota were met here. Set by `close`. */
  readonly finish: Float64Array;

  constructor(
    readonly setting: Setting,
    readonly shift: Shift,
    readonly visitSeconds: Float64Array = setting.stopSeconds,
  ) {
    const size = setting.sites.length + 1;
    this.places = new Int32Array(size);
    this.begin = new Float64Array(size);
    this.ready = new Float64Array(size);
    this.finish = new Float64Array(size);
    this.places[0] = shift.start;
  }

  get order(): number[] {
    return Array.from(this.places.subarray(1, this.length + 1));
  }

  holds(order: Order): boolean {
    return order.length === this.length && order.every((site, index) => site === this.places[index + 1]);
  }

  /** When a visit to `site` would begin if it came next. Infinity if the crew cannot make it. */
  beginIfNext(site: number): number {
    const { setting, shift } = this;
    const leg = setting.legSeconds(this.places[this.length], site);
    if (leg >= setting.forbiddenSeconds || !shift.mayVisit[site]) return Infinity;
    const arrival = this.ready[this.length] + leg;
    if (!setting.timed) return arrival;
    const begin = beginOfVisit(setting.sites[site].open, arrival);
    const seconds = Math.max(this.visitSeconds[site], setting.leastSeconds[site]);
    return isInTime(begin + seconds + shift.homeSeconds[site], shift.seconds) ? begin : Infinity;
  }

  /** Appends the stop if the crew can make it. */
  add(site: number): boolean {
    const begin = this.beginIfNext(site);
    if (begin === Infinity) return false;
    const position = ++this.length;
    this.places[position] = site;
    this.begin[position] = begin;
    this.ready[position] = begin + this.visitSeconds[site];
    return true;
  }

  fill(order: Order): this {
    this.length = 0;
    for (const site of order) this.add(site);
    return this.close();
  }

  /** Starts over with the first `length` stops of another timetable of the same crew. */
  copyHead(other: Timetable, length: number): void {
    this.length = length;
    for (let position = 1; position <= length; position++) {
      this.places[position] = other.places[position];
      this.begin[position] = other.begin[position];
      this.ready[position] = other.ready[position];
    }
  }

  close(): this {
    const { places, ready, finish, length } = this;
    finish[0] = 0;
    for (let position = 1; position <= length; position++) {
      finish[position] = ready[position] + this.shift.homeSeconds[places[position]];
    }
    if (this.setting.required.length > 0) this.finishByRequiredStops();
    return this;
  }

  /** A crew that has met its quota still drives to the required stops ahead, and to no others. */
  private finishByRequiredStops(): void {
    const { places, ready, finish, setting } = this;
    const ahead: number[] = [];
    for (let position = this.length; position >= 0; position--) {
      let at = places[position];
      let clock = ready[position];
      for (let next = ahead.length - 1; next >= 0; next--) {
        const site = ahead[next];
        const begin = beginOfVisit(setting.sites[site].open, clock + setting.legSeconds(at, site));
        clock = Math.min(begin, setting.forbiddenSeconds) + this.visitSeconds[site];
        at = site;
      }
      if (ahead.length > 0) finish[position] = clock + this.shift.homeSeconds[at];
      if (position > 0 && setting.sites[places[position]].required) ahead.push(places[position]);
    }
  }
}

export function timetablesOf(setting: Setting, orders: Orders, visitSeconds?: Float64Array): Timetable[] {
  return setting.shifts.map((shift, crew) => new Timetable(setting, shift, visitSeconds).fill(orders[crew] ?? []));
}
