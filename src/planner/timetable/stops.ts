import { CrewDay, isWithinShift } from "../../driving/crew-day.js";
import type { Vehicle } from "../../driving/vehicle.js";
import type { Visits } from "../appraisal.js";
import type { Instance, Route } from "../instance.js";
import { chanceAbove } from "../normal.js";
import { Loads } from "./loads.js";
import { Pins } from "./pins.js";

/**
 * One crew's stops against the clock. Like the driver, it passes over a stop that the crew cannot make, so the planner
 * checks every constraint here and nowhere else. Position 0 is the start. It is refilled in place by the search.
 */
export class Stops {
  length = 0;
  readonly places: Int32Array;
  /** When each visit begins, and when the crew is ready to go on. */
  readonly begin: Float64Array;
  readonly ready: Float64Array;
  /** The seconds at each stop that another order might spare: the wait, the overflow, and the risk of missing it. */
  readonly avoidable: Float64Array;
  /** What the stops up to each position take off the cost. */
  protected readonly credited: Float64Array;
  protected readonly breaksTaken: Uint8Array;
  private readonly clockVariance: Float64Array;
  private readonly loads: Loads | undefined;
  private readonly pins: Pins | undefined;
  private readonly day: CrewDay;
  /** The vehicle, with its leeway. */
  private readonly lenient: Vehicle;

  /** `leeway` is the share of its shift by which the crew may run over. */
  constructor(
    readonly instance: Instance,
    readonly vehicle: Vehicle,
    readonly visits: Visits,
    leeway = 0,
  ) {
    const size = positionsOf(instance, (1 + leeway) * (vehicle.endSeconds - vehicle.startSeconds));
    [this.begin, this.ready, this.avoidable] = [0, 1, 2].map(() => new Float64Array(size));
    [this.credited, this.clockVariance] = [0, 1].map(() => new Float64Array(size));
    this.places = new Int32Array(size);
    this.breaksTaken = new Uint8Array(size);
    [this.places[0], this.ready[0]] = [vehicle.start, vehicle.startSeconds];
    this.loads = vehicle.capacity < Infinity ? new Loads(instance, vehicle, visits, size) : undefined;
    this.pins = Pins.of(instance, vehicle, size);
    this.day = new CrewDay(vehicle);
    const { startSeconds, endSeconds } = vehicle;
    this.lenient =
      leeway > 0 ? { ...vehicle, endSeconds: startSeconds + (endSeconds - startSeconds) * (1 + leeway) } : vehicle;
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
    const { length } = this;
    const ready = this.add(site) ? this.ready[this.length] : Infinity;
    this.length = length;
    return ready;
  }

  /** Appends the stop if the crew can make it, after an unloading if its van has no room for it. */
  add(place: number): boolean {
    const { loads, length, vehicle } = this;
    if (!vehicle.mayVisit(place)) return false;
    if (loads === undefined) return this.append(place);
    if (place >= this.instance.sites.length) {
      return loads.mean[length] > 0 && this.append(place);
    }
    if (!loads.isTooFullFor(length, place)) return this.append(place);
    const tip = this.dayAt(length).tipBefore(place);
    if (tip === undefined) return loads.mean[length] < vehicle.capacity && this.append(place);
    if (this.append(tip) && this.append(place)) return true;
    this.length = length;
    return false;
  }

  /** Starts over with the first `length` stops of another timetable of the same crew. */
  copyHead(other: Stops, length: number): void {
    const { loads, pins } = this;
    this.length = length;
    for (let position = 1; position <= length; position++) {
      this.places[position] = other.places[position];
      this.begin[position] = other.begin[position];
      this.ready[position] = other.ready[position];
      this.avoidable[position] = other.avoidable[position];
      this.credited[position] = other.credited[position];
      this.breaksTaken[position] = other.breaksTaken[position];
      this.clockVariance[position] = other.clockVariance[position];
      if (loads && other.loads) loads.copy(other.loads, position);
      if (pins && other.pins) pins.highest[position] = other.pins.highest[position];
    }
  }

  /** The day once the stop at `position` is made. It lasts until the next call. */
  dayAt(position: number): CrewDay {
    const { day } = this;
    day.place = this.places[position];
    day.seconds = this.ready[position];
    day.breaksTaken = this.breaksTaken[position];
    return day;
  }

  private append(place: number): boolean {
    const { instance, visits, loads } = this;
    const position = this.length + 1;
    if (this.pins?.admit(position, place, place >= instance.sites.length) === false) return false;
    const day = this.dayAt(position - 1);
    if (!day.advance(place, visits.visitSeconds[place])) return false;
    const overflowSeconds = loads ? loads.take(position, place) : 0;
    if (overflowSeconds > 0) day.work(overflowSeconds);
    this.places[position] = place;
    this.begin[position] = day.beginSeconds;
    this.ready[position] = day.seconds;
    this.breaksTaken[position] = day.breaksTaken;
    const risk = this.vehicle.endSeconds < Infinity ? this.riskAt(position, day) : 0;
    if (risk === Infinity) return false;
    this.avoidable[position] = day.waitSeconds + overflowSeconds + risk;
    this.credited[position] = this.credited[position - 1] + visits.credit[place] - risk;
    this.length = position;
    return true;
  }

  /** What it costs that the shift may have no time for a stop, which `day` has just made. Infinity if it has none. */
  private riskAt(position: number, day: CrewDay): number {
    const { instance, vehicle, visits, loads, clockVariance } = this;
    const { place } = day;
    // With no road home, the stops that follow answer for the shift.
    if (vehicle.homeSeconds[place] === Infinity) return isWithinShift(this.lenient, day.seconds) ? 0 : Infinity;
    // A visit is worth while only with time for its shortest job.
    const least = instance.stopSeconds[place] + (instance.isRequired[place] ? 0 : instance.jobs[place].values[0]);
    if (least > visits.visitSeconds[place]) day.work(least - visits.visitSeconds[place]);
    const homeAt = day.homeAt();
    if (!isWithinShift(this.lenient, homeAt)) return Infinity;
    if (visits.variance === undefined || !(instance.hasPrices || loads)) return 0;
    clockVariance[position] = clockVariance[position - 1] + visits.variance[place] + (loads?.secondsVariance ?? 0);
    // Jobs give way to a required stop, but a full van does not. To miss one is taken to be as bad as a shift more.
    const stake =
      instance.gain[place] + (loads && instance.isRequired[place] ? vehicle.endSeconds - vehicle.startSeconds : 0);
    return stake > 0 && clockVariance[position] > 0
      ? stake * chanceAbove(vehicle.endSeconds - homeAt, clockVariance[position])
      : 0;
  }
}

/** The most positions that a day can have: its start, each site that fits, and an unloading after each. */
export function positionsOf({ sites, hasVans, shortestStop }: Instance, daySeconds = Infinity): number {
  const fitting = shortestStop > 0 && daySeconds < Infinity ? Math.ceil(daySeconds / shortestStop) + 1 : Infinity;
  return (hasVans ? 2 : 1) * (Math.min(sites.length, fitting) + 1);
}
