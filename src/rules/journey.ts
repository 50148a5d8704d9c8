import { isInTime } from "../driving/clock.js";
import { CrewDay, isWithinShift } from "../driving/crew-day.js";
import type { Itinerary, StopRules } from "./itinerary.js";
import { homeAlong, homeBy, stopsInReach } from "./look-ahead.js";

/** A driver who passes over more stops than this has not skipped them, but has gone somewhere else first. */
const LONGEST_SKIP = 2;

/** What the crew must still do, whatever the quota says. */
interface Duty {
  /** The places of the required stops that it can still make, in the order in which it would. */
  stops: readonly number[];
  /** When it would be home by way of them. */
  homeAt: number;
}

/** Where one crew stands on its itinerary, and which stop comes next. */
export class Journey {
  readonly day: CrewDay;
  /** The site at which it stands. Undefined until it has been to one. */
  siteId: string | undefined;
  /** Stops of its itinerary that nobody has reported on. */
  stopsLeft: number;
  /** The length of the job that it has been told to do, which its clock does not show yet. */
  busySeconds = 0;
  private readonly trial: CrewDay;
  /** The position from which the search for the next stop begins. */
  private cursor = 0;
  private knownDuty: Duty | undefined;

  constructor(
    readonly itinerary: Itinerary,
    private readonly reported: ReadonlySet<string>,
  ) {
    this.day = new CrewDay(itinerary.vehicle);
    this.trial = new CrewDay(itinerary.vehicle);
    this.stopsLeft = itinerary.stops.length;
  }

  /** Sets its clock to when it was last ready to go on. */
  readyAt(seconds: number): void {
    this.day.seconds = seconds;
    this.knownDuty = undefined;
  }

  /** Takes note that some crew has made the first report on a site. */
  strikeOff(place: number): void {
    if (this.itinerary.positions[place] < 0) return;
    this.stopsLeft--;
    this.knownDuty = undefined;
  }

  /** Call this while the clock still says when the crew set out, which decides what it was told. */
  moveTo(siteId: string): void {
    const position = this.positionOf(siteId);
    if (position >= 0 && !this.isSideTrip(position)) this.cursor = position + 1;
    this.siteId = siteId;
    this.day.place = this.itinerary.placeOf.get(siteId) ?? this.day.place;
    this.knownDuty = undefined;
  }

  /** The day as the model has it after a visit to a site. A crew that got there with no road is believed. */
  afterVisit(siteId: string): Pick<CrewDay, "beginSeconds" | "seconds"> {
    const place = this.itinerary.placeOf.get(siteId);
    const day = this.ahead();
    if (place === undefined) return { beginSeconds: day.seconds, seconds: day.seconds };
    if (day.vehicle.network.legSeconds(day.place, place) === Infinity) day.place = place;
    day.advance(place);
    return day;
  }

  /** Whether this much work, here and now, leaves time for the required stops and the way home. */
  hasTimeNowFor(seconds: number): boolean {
    const { itinerary } = this;
    if (!itinerary.hasDeadline) return true;
    const { stops } = this.duty;
    if (stops.length === 0) return this.hasTimeLaterFor(seconds);
    return isWithinShift(itinerary.vehicle, homeBy(itinerary, this.ahead().work(seconds), stops));
  }

  /** Whether the shift has room for this much work after the required stops. */
  hasTimeLaterFor(seconds: number): boolean {
    const { endSeconds } = this.itinerary.vehicle;
    return endSeconds === Infinity || isInTime(this.duty.homeAt + this.busySeconds + seconds, endSeconds);
  }

  /** The stop whose numbers fit what lies ahead. For a crew that keeps to its order, the one at which it stands. */
  get rules(): StopRules | undefined {
    const { stops } = this.itinerary;
    return stops.at(Math.max(0, this.cursor - 1, stops.length - 1 - this.stopsLeft));
  }

  /**
   * The first stop from here on that can be made, keeping `spareSeconds` of the shift free for deferred jobs.
   * Stops that the driver skipped come round again after the last one.
   */
  nextStop(among: "all" | "required", spareSeconds = 0): StopRules | undefined {
    const { stops, places, vehicle, requiredPlaces } = this.itinerary;
    if (among === "required" && requiredPlaces.length === 0) return undefined;
    for (let step = 0; step < stops.length; step++) {
      const position = (this.cursor + step) % stops.length;
      if (among === "required" && !vehicle.network.isRequired[places[position]]) continue;
      if (this.reported.has(stops[position].siteId)) continue;
      if (this.obstacleTo(places[position], spareSeconds) === undefined) return stops[position];
    }
    return undefined;
  }

  /** What keeps the crew from going to a site now, if anything does. A required stop gives way to no job. */
  obstacleTo(place: number, spareSeconds = 0): "noRoad" | "shift" | "closed" | "requiredStop" | undefined {
    const { itinerary } = this;
    const isRequired = itinerary.vehicle.network.isRequired[place];
    // With no time for even its shortest job, a visit is a wasted drive, unless it is the way home.
    const isForJob = itinerary.hasDeadline && this.day.homeAt() < Infinity;
    const workSeconds = isRequired ? 0 : Math.max(spareSeconds, isForJob ? itinerary.shortestJobSeconds(place) : 0);
    const day = this.ahead();
    const isOpen = day.advance(place);
    const homeAt = homeAlong(itinerary, day.work(workSeconds));
    if (homeAt === Infinity) return "noRoad";
    if (!isWithinShift(itinerary.vehicle, homeAt)) return "shift";
    if (!isOpen) return "closed";
    return isRequired || this.keepsDuty(place, workSeconds) ? undefined : "requiredStop";
  }

  /** Where a site is among the stops, or -1. */
  positionOf(siteId: string): number {
    const place = this.itinerary.placeOf.get(siteId);
    return place === undefined ? -1 : this.itinerary.positions[place];
  }

  /** A copy of the day to look ahead with. It lasts until the next call. */
  private ahead(): CrewDay {
    return this.trial.copy(this.day);
  }

  /** Whether a stop, and the work that comes of it, leave time for the required stops. */
  private keepsDuty(place: number, workSeconds: number): boolean {
    const { itinerary } = this;
    if (!itinerary.hasDeadline || this.duty.stops.length === 0) return true;
    const { problem, positions, places, vehicle } = itinerary;
    const isWorkPutOff = problem.goal.kind === "complete" && problem.goal.selection === "deferred";
    const [now, later] = isWorkPutOff ? [0, workSeconds] : [workSeconds, 0];
    const fitsBefore = (stops: readonly number[]): boolean => {
      const day = this.ahead();
      day.advance(place);
      return isWithinShift(vehicle, homeBy(itinerary, day.work(now), stops) + later);
    };
    if (fitsBefore(this.duty.stops)) return true;
    // A matrix may be quicker along the tour than straight there, and a collect day that is on time keeps to its plan.
    if (problem.goal.kind !== "collect" || positions[place] !== this.cursor) return false;
    const skipped = this.duty.stops.filter((stop) => positions[stop] < this.cursor);
    return fitsBefore([...places.slice(this.cursor + 1), ...skipped]);
  }

  private get duty(): Duty {
    if (this.knownDuty !== undefined) return this.knownDuty;
    const { itinerary, cursor } = this;
    const open = itinerary.requiredPlaces.filter((stop) => !this.reported.has(itinerary.problem.sites[stop].id));
    const skipped = open.filter((stop) => itinerary.positions[stop] < cursor);
    const day = this.ahead();
    const stops = stopsInReach(itinerary, day, [...open.slice(skipped.length), ...skipped]);
    return (this.knownDuty = { stops, homeAt: homeAlong(itinerary, day) });
  }

  /** After a long jump ahead, the crew goes on from the nearer of the stop it left out and the stop after this one. */
  private isSideTrip(position: number): boolean {
    const { stops, places, vehicle } = this.itinerary;
    const { legSeconds, isRequired } = vehicle.network;
    const here = places[position];
    if (position - this.cursor <= LONGEST_SKIP || isRequired[here]) return false;
    const isOpen = (place: number, index: number): boolean =>
      !this.reported.has(stops[index].siteId) && this.obstacleTo(place) === undefined;
    const behind = places.filter((place, index) => index >= this.cursor && index < position && isOpen(place, index));
    if (behind.length <= LONGEST_SKIP) return false;
    const ahead = places.find((place, index) => index > position && isOpen(place, index));
    return ahead === undefined || legSeconds(here, behind[0]) < legSeconds(here, ahead);
  }
}
