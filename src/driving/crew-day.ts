import { beginOfVisit, isInTime } from "./clock.js";
import type { Vehicle } from "./vehicle.js";

/**
 * One crew's day: where it stands and what its clock says. The rules, the planner's timetables and every simulation
 * drive through this, and nothing else adds up a day. To look ahead, `copy` a day and drive the copy.
 */
export class CrewDay {
  place: number;
  /** When the crew is ready to go on. Infinity once it has been sent where no road leads. */
  seconds: number;
  /** When the visit to `place` began. */
  beginSeconds: number;

  constructor(readonly vehicle: Vehicle) {
    this.place = vehicle.start;
    this.seconds = this.beginSeconds = vehicle.startSeconds;
  }

  copy(other: CrewDay): this {
    this.place = other.place;
    this.seconds = other.seconds;
    this.beginSeconds = other.beginSeconds;
    return this;
  }

  /**
   * Drives to a site, waits for it to open, and stays for `seconds`. Returns whether the crew can. If the site has
   * closed, the day goes on as if it had not.
   */
  advance(site: number, seconds = this.vehicle.network.stopSeconds[site]): boolean {
    const { network } = this.vehicle;
    const arrival = this.arrivalAfter(network.legSeconds(this.place, site));
    const begin = beginOfVisit(network.open[site], arrival);
    this.place = site;
    this.beginSeconds = begin < Infinity ? begin : arrival;
    this.seconds = this.beginSeconds + seconds;
    return begin < Infinity;
  }

  /** Works where it stands. */
  work(seconds: number): this {
    this.seconds += seconds;
    return this;
  }

  /** When the crew is at its end if it goes there now. Infinity if no road leads there. */
  homeAt(): number {
    return this.arrivalAfter(this.vehicle.homeSeconds[this.place]);
  }

  /** When a leg that begins now is over. */
  private arrivalAfter(legSeconds: number): number {
    return this.seconds + legSeconds;
  }
}

export function isWithinShift({ endSeconds }: Vehicle, homeAt: number): boolean {
  return homeAt < Infinity && isInTime(homeAt, endSeconds);
}
