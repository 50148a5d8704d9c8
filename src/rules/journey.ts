import { beginOfVisit, isInTime } from "../model/clock.js";
import { homeAt, isWithinShift, stopsInReach, wayHome } from "./look-ahead.js";
import type { Route, StopRules } from "./route.js";

/** A driver who passes over more stops than this has not skipped them, but has gone somewhere else first. */
const LONGEST_SKIP = 2;

/** What the crew must still do, whatever the quota says. */
interface Duty {
  /** The places of the required stops that it can still make, in the order in which it would. */
  stops: readonly number[];
  /** When it would be home by way of them. */
  homeAt: number;
}

/** Where one crew stands on its route, what its clock says, and which stop comes next. */
export class Journey {
  /** The site at which it stands. Undefined until it has been to one. */
  siteId: string | undefined;
  /** Stops of its route that nobody has reported on. */
  stopsLeft: number;
  /** The length of the job that it has been told to do, which its clock does not show yet. */
  busySeconds = 0;
  private clock = 0;
  private place: number;
  /** The position from which the search for the next stop begins. */
  private cursor = 0;
  private knownDuty: Duty | undefined;

  constructor(
    readonly route: Route,
    private readonly reported: ReadonlySet<string>,
  ) {
    this.place = route.start;
    this.stopsLeft = route.stops.length;
  }

  /** Seconds since the run's start, when the crew was last ready to go on. */
  get seconds(): number {
    return this.clock;
  }

  set seconds(seconds: number) {
    this.clock = seconds;
    this.knownDuty = undefined;
  }

  /** Takes note that some crew has made the first report on a site. */
  strikeOff(siteId: string): void {
    if (this.positionOf(siteId) < 0) return;
    this.stopsLeft--;
    this.knownDuty = undefined;
  }

  /** Call this while the clock still says when the crew set out, which decides what it was told. */
  moveTo(siteId: string): void {
    const position = this.positionOf(siteId);
    if (position >= 0 && !this.isSideTrip(position)) this.cursor = position + 1;
    this.siteId = siteId;
    this.place = this.route.placeOf.get(siteId) ?? this.place;
    this.knownDuty = undefined;
  }

  /** When the model has a visit to a site begin, and end. A crew that got there against the model is believed. */
  visitTimes(siteId: string): { begin: number; end: number } {
    const place = this.route.placeOf.get(siteId);
    if (place === undefined) return { begin: this.seconds, end: this.seconds };
    const { open, stopSeconds = 0 } = this.route.problem.sites[place];
    const leg = this.route.legSeconds(this.place, place);
    const arrival = this.seconds + (leg < Infinity ? leg : 0);
    const opening = beginOfVisit(open, arrival);
    const begin = opening < Infinity ? opening : arrival;
    return { begin, end: begin + stopSeconds };
  }

  /** The drive from here to the crew's end. A crew that never left has none. */
  get homeSeconds(): number {
    return this.siteId === undefined ? 0 : this.route.homeSeconds(this.place);
  }

  /** Whether this much work, here and now, leaves time for the required stops and the way home. */
  hasTimeNowFor(seconds: number): boolean {
    const { route } = this;
    if (!route.hasDeadline) return true;
    const { stops } = this.duty;
    if (stops.length === 0) return this.hasTimeLaterFor(seconds);
    return isWithinShift(route, homeAt(route, this.place, this.seconds + seconds, stops));
  }

  /** Whether the shift has room for this much work after the required stops. */
  hasTimeLaterFor(seconds: number): boolean {
    const { shiftSeconds } = this.route;
    return shiftSeconds === Infinity || isInTime(this.duty.homeAt + this.busySeconds + seconds, shiftSeconds);
  }

  /** The stop whose numbers fit what lies ahead. For a crew that keeps to its order, the one at which it stands. */
  get rules(): StopRules | undefined {
    const { stops } = this.route;
    return stops.at(Math.max(0, this.cursor - 1, stops.length - 1 - this.stopsLeft));
  }

  /**
   * The first stop from here on that can be made, keeping `spareSeconds` of the shift free for deferred jobs.
   * Stops that the driver skipped come round again after the last one.
   */
  nextStop(among: "all" | "required", spareSeconds = 0): StopRules | undefined {
    const { stops, places, problem, requiredPlaces } = this.route;
    if (among === "required" && requiredPlaces.length === 0) return undefined;
    for (let step = 0; step < stops.length; step++) {
      const position = (this.cursor + step) % stops.length;
      if (among === "required" && !problem.sites[places[position]].required) continue;
      if (this.reported.has(stops[position].siteId)) continue;
      if (this.obstacleTo(places[position], spareSeconds) === undefined) return stops[position];
    }
    return undefined;
  }

  /** What keeps the crew from going to a site now, if anything does. A required stop gives way to no job. */
  obstacleTo(place: number, spareSeconds = 0): "noRoad" | "shift" | "closed" | "requiredStop" | undefined {
    const { route } = this;
    const { open, stopSeconds = 0, required } = route.problem.sites[place];
    const arrival = this.seconds + route.legSeconds(this.place, place);
    const afterwards = stopSeconds + wayHome(route, place);
    if (arrival + afterwards === Infinity) return "noRoad";
    // With no time for even its shortest job, a visit is a wasted drive, unless it is the way home.
    const isForJob = route.hasDeadline && this.homeSeconds < Infinity;
    const workSeconds = required ? 0 : Math.max(spareSeconds, isForJob ? route.shortestJobSeconds(place) : 0);
    const begin = beginOfVisit(open, arrival);
    if (!isInTime((begin < Infinity ? begin : arrival) + workSeconds + afterwards, route.shiftSeconds)) return "shift";
    if (begin === Infinity) return "closed";
    return required || this.keepsDuty(place, begin + stopSeconds, workSeconds) ? undefined : "requiredStop";
  }

  /** Whether a stop that is over at `ready`, and the work that comes of it, leave time for the required stops. */
  private keepsDuty(place: number, ready: number, workSeconds: number): boolean {
    const { route } = this;
    if (!route.hasDeadline || this.duty.stops.length === 0) return true;
    const { goal } = route.problem;
    const isWorkPutOff = goal.kind === "complete" && goal.selection === "deferred";
    const [now, later] = isWorkPutOff ? [0, workSeconds] : [workSeconds, 0];
    if (isWithinShift(route, homeAt(route, place, ready + now, this.duty.stops) + later)) return true;
    // A matrix may be quicker along the tour than straight there, and a collect day that is on time keeps to its plan.
    const position = route.positions[place];
    if (goal.kind !== "collect" || position !== this.cursor) return false;
    const skipped = this.duty.stops.filter((stop) => route.positions[stop] < position);
    return isWithinShift(route, homeAt(route, place, ready, [...route.places.slice(position + 1), ...skipped]));
  }

  private get duty(): Duty {
    if (this.knownDuty !== undefined) return this.knownDuty;
    const { route, place, seconds, cursor } = this;
    const open = route.requiredPlaces.filter((stop) => !this.reported.has(route.problem.sites[stop].id));
    const skipped = open.filter((stop) => route.positions[stop] < cursor);
    const stops = stopsInReach(route, place, seconds, [...open.slice(skipped.length), ...skipped]);
    return (this.knownDuty = { stops, homeAt: homeAt(route, place, seconds, stops) });
  }

  /** After a long jump ahead, the crew goes on from the nearer of the stop it left out and the stop after this one. */
  private isSideTrip(position: number): boolean {
    const { stops, places, problem, legSeconds } = this.route;
    const here = places[position];
    if (position - this.cursor <= LONGEST_SKIP || problem.sites[here].required) return false;
    const isOpen = (place: number, index: number): boolean =>
      !this.reported.has(stops[index].siteId) && this.obstacleTo(place) === undefined;
    const behind = places.filter((place, index) => index >= this.cursor && index < position && isOpen(place, index));
    if (behind.length <= LONGEST_SKIP) return false;
    const ahead = places.find((place, index) => index > position && isOpen(place, index));
    return ahead === undefined || legSeconds(here, behind[0]) < legSeconds(here, ahead);
  }

  /** Where a site is among the stops, or -1. */
  positionOf(siteId: string): number {
    const place = this.route.placeOf.get(siteId);
    return place === undefined ? -1 : this.route.positions[place];
  }
}
