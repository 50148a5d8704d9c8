import { beginOfVisit, isInTime } from "../model/clock.js";
import type { Route, StopRules } from "./route.js";

/** A driver who passes over more stops than this has not skipped them, but has gone somewhere else first. */
const LONGEST_SKIP = 2;

/** Where one crew stands on its route, what its clock says, and which stop comes next. */
export class Journey {
  /** Seconds since the run's start, when the crew was last ready to go on. */
  seconds = 0;
  /** The site at which it stands. Undefined until it has been to one. */
  siteId: string | undefined;
  /** Stops of its route that nobody has reported on. */
  stopsLeft: number;
  private place: number;
  /** The position from which the search for the next stop begins. */
  private cursor = 0;

  constructor(
    readonly route: Route,
    private readonly reported: ReadonlySet<string>,
  ) {
    this.place = route.start;
    this.stopsLeft = route.stops.length;
  }

  /** Takes note that some crew has made the first report on a site. */
  strikeOff(siteId: string): void {
    if (this.positionOf(siteId) >= 0) this.stopsLeft--;
  }

  /** Call this while the clock still says when the crew set out, which decides what it was told. */
  moveTo(siteId: string): void {
    const position = this.positionOf(siteId);
    if (position >= 0 && !this.isSideTrip(position)) this.cursor = position + 1;
    this.siteId = siteId;
    this.place = this.route.placeOf.get(siteId) ?? this.place;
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

  /** Whether this much work here still lets the crew get home within its shift. */
  hasTimeFor(seconds: number): boolean {
    const { shiftSeconds } = this.route;
    if (shiftSeconds === Infinity) return true;
    return isInTime(this.seconds + seconds + this.wayHome(this.place), shiftSeconds);
  }

  /** The stop whose numbers fit what lies ahead. For a crew that keeps to its order, the one at which it stands. */
  get rules(): StopRules | undefined {
    const { stops } = this.route;
    return stops.at(Math.max(0, this.cursor - 1, stops.length - 1 - this.stopsLeft));
  }

  /**
   * The first stop from here on that can be made, keeping `spareSeconds` of the shift free.
   * Stops that the driver skipped come round again after the last one.
   */
  nextStop(among: "all" | "required", spareSeconds = 0): StopRules | undefined {
    const { stops, places, problem, hasRequiredStops } = this.route;
    if (among === "required" && !hasRequiredStops) return undefined;
    for (let step = 0; step < stops.length; step++) {
      const position = (this.cursor + step) % stops.length;
      if (among === "required" && !problem.sites[places[position]].required) continue;
      if (this.reported.has(stops[position].siteId)) continue;
      if (this.obstacleTo(places[position], spareSeconds) === undefined) return stops[position];
    }
    return undefined;
  }

  /** What keeps the crew from going to a site now, if anything does. */
  obstacleTo(place: number, spareSeconds = 0): "noRoad" | "shift" | "closed" | undefined {
    const { problem, legSeconds, shiftSeconds, shortestJobSeconds } = this.route;
    const { open, stopSeconds = 0, required } = problem.sites[place];
    // With no time for even its shortest job, a visit is a wasted drive, unless it is owed or is the way home.
    const isForJob = shiftSeconds < Infinity && !required && this.homeSeconds < Infinity;
    const workSeconds = Math.max(spareSeconds, isForJob ? shortestJobSeconds(place) : 0);
    const arrival = this.seconds + legSeconds(this.place, place);
    const afterwards = stopSeconds + workSeconds + this.wayHome(place);
    if (arrival + afterwards === Infinity) return "noRoad";
    const begin = beginOfVisit(open, arrival);
    if (!isInTime((begin < Infinity ? begin : arrival) + afterwards, shiftSeconds)) return "shift";
    return begin < Infinity ? undefined : "closed";
  }

  /** Straight home, or on along the tour where that leg cannot be driven. */
  private wayHome(place: number): number {
    const { places, positions, problem, legSeconds, homeSeconds } = this.route;
    let seconds = 0;
    for (let next = (positions[place] ?? -1) + 1; ; place = places[next++]) {
      const home = homeSeconds(place);
      if (home < Infinity || next === places.length) return seconds + home;
      seconds += legSeconds(place, places[next]) + (problem.sites[places[next]].stopSeconds ?? 0);
    }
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
