import { CrewDay, isWithinShift } from "../driving/crew-day.js";
import type { Vehicle } from "../driving/vehicle.js";
import { jobsApart, type Visits } from "./appraisal.js";
import type { Instance, Route, Routes } from "./instance.js";

/** In `Timetable.afterQuota`: the crew makes no more stops. */
export const HOME = 0;

/**
 * One crew's stops against the clock. Like the driver, it passes over a stop that the crew cannot make, so the planner
 * checks every constraint here and nowhere else. Position 0 is the start. It is refilled in place by the search.
 */
export class Timetable {
  length = 0;
  /** The stops that `close` has had to drive again, as a measure of effort. */
  work = 0;
  readonly places: Int32Array;
  /** When each visit begins, and when the crew is ready to go on. */
  readonly begin: Float64Array;
  readonly ready: Float64Array;
  /** Set by `close`, for a quota that is met at each position: where the crew goes next, and when its day is over. */
  readonly afterQuota: Int32Array;
  readonly finish: Float64Array;
  /** What that day costs. */
  readonly cost: Float64Array;
  /** The credits of the stops up to each position, and of those that follow it once the quota is met. */
  private readonly credited: Float64Array;
  private readonly creditAhead: Float64Array;
  private readonly day: CrewDay;

  constructor(
    readonly instance: Instance,
    readonly vehicle: Vehicle,
    readonly visits: Visits = jobsApart(instance),
  ) {
    const column = (): Float64Array => new Float64Array(instance.sites.length + 1);
    this.places = new Int32Array(instance.sites.length + 1).fill(vehicle.start);
    this.afterQuota = new Int32Array(this.places.length);
    [this.begin, this.ready, this.finish, this.cost] = [column(), column(), column(), column()];
    [this.credited, this.creditAhead] = [column(), column()];
    this.ready[0] = vehicle.startSeconds;
    this.day = new CrewDay(vehicle);
  }

  get route(): number[] {
    return Array.from(this.places.subarray(1, this.length + 1));
  }

  get requiredStops(): number {
    const { required, isRequired } = this.instance;
    let count = 0;
    for (let position = required.length && this.length; position > 0; position--)
      count += isRequired[this.places[position]];
    return count;
  }

  holds(route: Route): boolean {
    return route.length === this.length && route.every((site, index) => site === this.places[index + 1]);
  }

  /** When the crew would be done at `site` if it came next. Infinity if it cannot make it. */
  readyIfNext(site: number): number {
    const { instance, vehicle } = this;
    const day = this.dayAt(this.length);
    const visitSeconds = this.visits.visitSeconds[site];
    if (!vehicle.mayVisit(site) || !day.advance(site, visitSeconds)) return Infinity;
    const ready = day.seconds;
    if (vehicle.endSeconds === Infinity) return ready;
    // With no road home, the stops that follow answer for the shift.
    if (vehicle.homeSeconds[site] === Infinity) return isWithinShift(vehicle, ready) ? ready : Infinity;
    // A visit is worth while only with time for its shortest job.
    const least = instance.stopSeconds[site] + (instance.isRequired[site] ? 0 : instance.jobs[site].values[0]);
    return isWithinShift(vehicle, day.work(Math.max(0, least - visitSeconds)).homeAt()) ? ready : Infinity;
  }

  /** Appends the stop if the crew can make it. */
  add(site: number): boolean {
    const ready = this.readyIfNext(site);
    if (ready === Infinity) return false;
    const position = ++this.length;
    this.places[position] = site;
    this.begin[position] = this.day.beginSeconds;
    this.ready[position] = ready;
    this.credited[position] = this.credited[position - 1] + this.visits.credit[site];
    return true;
  }

  fill(route: Route): this {
    this.length = 0;
    for (const site of route) this.add(site);
    return this.close();
  }

  /** Starts over with the first `length` stops of another timetable of the same crew. */
  copyHead(other: Timetable, length: number): void {
    this.length = length;
    for (let position = 1; position <= length; position++) {
      this.places[position] = other.places[position];
      this.begin[position] = other.begin[position];
      this.ready[position] = other.ready[position];
      this.credited[position] = other.credited[position];
    }
  }

  /** A crew that has met its quota still drives to the required stops ahead, and on until a road leads home. */
  close(): this {
    const { places, afterQuota, finish, creditAhead, length, instance, vehicle } = this;
    let required = HOME;
    let lastWindow = 0;
    for (let position = length; position >= 0; position--) {
      const place = places[position];
      const isStranded =
        vehicle.homeSeconds[place] === Infinity &&
        (required === HOME || instance.legSeconds(place, places[required]) === Infinity);
      const next = (afterQuota[position] = isStranded && position < length ? position + 1 : required);
      finish[position] = Math.min(this.finishFrom(position, lastWindow), instance.forbiddenSeconds);
      creditAhead[position] = next === HOME ? 0 : this.visits.credit[places[next]] + creditAhead[next];
      this.cost[position] = finish[position] - vehicle.startSeconds - this.credited[position] - creditAhead[position];
      if (position > 0 && instance.isRequired[place]) required = position;
      if (position > lastWindow && instance.open[place]) lastWindow = position;
    }
    return this;
  }

  /** Drives on only until the rest of the day is known: the crew is back on its timetable, or no window is left. */
  private finishFrom(position: number, lastWindow: number): number {
    const { places, afterQuota, ready, finish } = this;
    if (afterQuota[position] === position + 1) return finish[position + 1];
    const day = this.dayAt(position);
    for (let next = afterQuota[position]; next !== HOME; next = afterQuota[next], this.work++) {
      if (!day.advance(places[next], this.visits.visitSeconds[places[next]])) return Infinity;
      if (day.seconds === ready[next] || next >= lastWindow) return finish[next] + (day.seconds - ready[next]);
    }
    return day.homeAt();
  }

  private dayAt(position: number): CrewDay {
    const { day } = this;
    day.place = this.places[position];
    day.seconds = this.ready[position];
    return day;
  }
}

export function timetablesOf(instance: Instance, routes: Routes, visits = jobsApart(instance)): Timetable[] {
  return instance.vehicles.map((vehicle, crew) => new Timetable(instance, vehicle, visits).fill(routes[crew] ?? []));
}
