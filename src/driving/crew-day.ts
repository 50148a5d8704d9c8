import type { Break } from "../model/crew.js";
import { enoughFor } from "../model/quota.js";
import { beginOfVisit, isInTime } from "./clock.js";
import { arrivalThrough } from "./traffic.js";
import type { Vehicle } from "./vehicle.js";

/**
 * One crew's day: its place, clock, load and breaks. The rules, the planner's timetables and every simulation drive
 * through this, and nothing else adds up a day. To look ahead, `copy` a day and drive the copy.
 *
 * A break is taken where the crew stands, as late as it can be: before whatever would end after its window. It is taken
 * sooner if the crew would spend the time waiting.
 */
export class CrewDay {
  place: number;
  /** When the crew is ready to go on. Infinity once it has been sent where no road leads. */
  seconds: number;
  load: number;
  breaksTaken = 0;
  /** When the visit to `place` began, and how long the crew had waited for that. */
  beginSeconds: number;
  waitSeconds = 0;

  constructor(readonly vehicle: Vehicle) {
    this.place = vehicle.start;
    this.seconds = this.beginSeconds = vehicle.startSeconds;
    this.load = vehicle.startLoad;
  }

  /** What the van can still take. 0 also where only rounding is left. */
  get room(): number {
    const { capacity } = this.vehicle;
    return this.load < enoughFor(capacity) ? capacity - this.load : 0;
  }

  get nextBreak(): Break | undefined {
    const { breaks } = this.vehicle;
    return this.breaksTaken < breaks.length ? breaks[this.breaksTaken] : undefined;
  }

  copy(other: CrewDay): this {
    this.place = other.place;
    this.seconds = other.seconds;
    this.load = other.load;
    this.breaksTaken = other.breaksTaken;
    return this;
  }

  /** Takes the breaks that are due, and then `visit`s. */
  advance(place: number, seconds = this.vehicle.network.stopSeconds[place]): boolean {
    while (this.isBreakDueBeforeVisit(place, seconds)) this.rest();
    return this.visit(place, seconds);
  }

  /**
   * Drives to a place, waits for it to open, and stays for `seconds`. Returns whether the crew can. If the place has
   * closed, the day goes on as if it had not.
   */
  visit(place: number, seconds = this.vehicle.network.stopSeconds[place]): boolean {
    const { network } = this.vehicle;
    const arrival = this.arrivalAfter(this.seconds, network.legSeconds(this.place, place));
    const begin = beginOfVisit(network.open[place], arrival);
    this.place = place;
    this.waitSeconds = begin < Infinity ? begin - arrival : 0;
    this.beginSeconds = begin < Infinity ? begin : arrival;
    this.seconds = this.beginSeconds + seconds;
    return begin < Infinity;
  }

  /** Works where it stands, after the breaks that are due. */
  work(seconds: number): this {
    while (this.isBreakDueBy(this.seconds + seconds)) this.rest();
    this.seconds += seconds;
    return this;
  }

  /** Takes the next break, as soon as its window allows. */
  rest(): void {
    const { nextBreak } = this;
    if (nextBreak === undefined) return;
    this.seconds = Math.max(this.seconds, nextBreak.fromSeconds) + nextBreak.seconds;
    this.breaksTaken++;
  }

  /** The tip by way of which the crew gets soonest to `next`. Undefined if it can get to none while that is open. */
  tipBefore(next: number): number | undefined {
    const { place, seconds, breaksTaken, vehicle } = this;
    let [best, soonest]: [number | undefined, number] = [undefined, Infinity];
    for (const tip of vehicle.tips) {
      const arrival = this.advance(tip) ? this.seconds + vehicle.network.legSeconds(tip, next) : Infinity;
      if (arrival < soonest) [best, soonest] = [tip, arrival];
      [this.place, this.seconds, this.breaksTaken] = [place, seconds, breaksTaken];
    }
    return best;
  }

  unloadAt(tip: number): boolean {
    this.load = 0;
    return this.advance(tip);
  }

  /** When the crew is at its end if it goes there now. Infinity if no road leads there. */
  homeAt(): number {
    if (this.nextBreak === undefined) return this.straightHomeAt();
    const { seconds, breaksTaken } = this;
    while (this.isBreakDueBeforeHome()) this.rest();
    const homeAt = this.straightHomeAt();
    [this.seconds, this.breaksTaken] = [seconds, breaksTaken];
    return homeAt;
  }

  /** Whether the next break must come before something that would be over at `seconds`. */
  isBreakDueBy(seconds: number): boolean {
    const { nextBreak } = this;
    return nextBreak !== undefined && seconds < Infinity && !isInTime(seconds, nextBreak.toSeconds);
  }

  isBreakDueBeforeVisit(place: number, seconds = this.vehicle.network.stopSeconds[place]): boolean {
    const { nextBreak } = this;
    if (nextBreak === undefined) return false;
    const { legSeconds, open } = this.vehicle.network;
    const leg = legSeconds(this.place, place);
    const begin = beginOfVisit(open[place], this.arrivalAfter(this.seconds, leg));
    if (begin === Infinity) return false;
    const rested = Math.max(this.seconds, nextBreak.fromSeconds) + nextBreak.seconds;
    return this.isBreakDueBy(begin + seconds) || this.arrivalAfter(rested, leg) <= begin;
  }

  /** A crew that has not left, or that is home already, needs none. */
  isBreakDueBeforeHome(): boolean {
    return this.vehicle.homeSeconds[this.place] > 0 && this.isBreakDueBy(this.straightHomeAt());
  }

  private straightHomeAt(): number {
    return this.arrivalAfter(this.seconds, this.vehicle.homeSeconds[this.place]);
  }

  private arrivalAfter(leaving: number, legSeconds: number): number {
    const { traffic } = this.vehicle.network;
    return traffic === undefined ? leaving + legSeconds : arrivalThrough(traffic, leaving, legSeconds);
  }
}

export function isWithinShift({ endSeconds }: Vehicle, homeAt: number): boolean {
  return homeAt < Infinity && isInTime(homeAt, endSeconds);
}
