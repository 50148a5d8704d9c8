import { CrewDay, isWithinShift } from "../driving/crew-day.js";
import { Duty } from "./duty.js";
import type { Itinerary, StopRules } from "./itinerary.js";
import { homeAlong } from "./look-ahead.js";
import { shouldUnloadBefore, unloadBefore } from "./unloading.js";

/** A driver who passes over more stops than this has not skipped them, but has gone somewhere else first. */
const LONGEST_SKIP = 2;

/** What keeps a crew from going to a site now. */
export type Obstacle = "noRoad" | "shift" | "closed" | "full" | "requiredStop";

/** A site that the crew can go to now, and the tip at which it unloads on the way, if it does. */
export interface Leg {
  place: number;
  tip?: number;
}

/** Where one crew stands on its itinerary, and which stops it can make from there. */
export class Journey {
  readonly day: CrewDay;
  /** The site or tip at which it stands. Undefined until it has been to one. */
  siteId: string | undefined;
  /** Stops of its itinerary that nobody has reported on. */
  stopsLeft: number;
  /** The length of the job that it has been told to do, which its clock does not show yet. */
  busySeconds = 0;
  /** The position from which the search for the next stop begins. */
  cursor = 0;
  private readonly trial: CrewDay;
  /** How many of its required stops have been reported on, and whether those are its first, with none left out. */
  private requiredMade = 0;
  private isInTurn = true;
  private knownDuty: Duty | undefined;

  /** `shortfall` tells what its quota still lacks. */
  constructor(
    readonly itinerary: Itinerary,
    private readonly reported: ReadonlySet<string>,
    private readonly shortfall: () => number,
  ) {
    this.day = new CrewDay(itinerary.vehicle);
    this.trial = new CrewDay(itinerary.vehicle);
    this.stopsLeft = itinerary.stops.length;
  }

  /** Sets its clock to when it was last ready to go on. Call this after any other change to its day. */
  readyAt(seconds: number): void {
    this.day.seconds = seconds;
    this.knownDuty = undefined;
  }

  /** Takes note that some crew has made the first report on a site. */
  strikeOff(place: number): void {
    if (this.itinerary.positions[place] < 0) return;
    this.stopsLeft--;
    if (this.day.vehicle.network.isRequired[place])
      this.isInTurn &&= this.itinerary.requiredPlaces[this.requiredMade++] === place;
    this.knownDuty = undefined;
  }

  /** Call this while the clock still says when the crew set out, which decides what it was told. */
  moveTo(siteId: string, place = this.itinerary.placeOf.get(siteId)): void {
    const position = place === undefined ? -1 : (this.itinerary.positions.at(place) ?? -1);
    if (position >= 0 && !this.isSideTrip(position)) this.cursor = position + 1;
    this.standAt(siteId, place);
  }

  /** Puts the crew at a site that keeps its turn among the stops. */
  standAt(siteId: string, place = this.itinerary.placeOf.get(siteId)): void {
    this.siteId = siteId;
    this.day.place = place ?? this.day.place;
  }

  /** The day as the model has it after a visit to a place. A crew that got there with no road is believed. */
  afterVisit(place: number | undefined): Pick<CrewDay, "beginSeconds" | "seconds"> {
    const day = this.trial.copy(this.day);
    if (place === undefined) return { beginSeconds: day.seconds, seconds: day.seconds };
    if (day.vehicle.network.legSeconds(day.place, place) === Infinity) day.place = place;
    day.visit(place);
    return day;
  }

  /** Whether this much work, here and now, leaves time for the required stops and the way home. */
  hasTimeNowFor(seconds: number): boolean {
    if (!this.itinerary.hasDeadline) return true;
    if (!this.duty.hasStops) return this.hasTimeLaterFor(seconds);
    return this.duty.fitsAfter(this.trial.copy(this.day).work(seconds));
  }

  /** Whether the shift has room for this much work after the required stops. */
  hasTimeLaterFor(seconds: number): boolean {
    return this.day.vehicle.endSeconds === Infinity || this.duty.leavesTimeFor(this.busySeconds + seconds);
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
  nextLeg(among: "all" | "required", spareSeconds = 0): Leg | undefined {
    const { places, vehicle, requiredPlaces } = this.itinerary;
    if (among === "required" && requiredPlaces.length === 0) return undefined;
    for (let step = 0; step < places.length; step++) {
      const place = places[(this.cursor + step) % places.length];
      if ((among === "required" && !vehicle.network.isRequired[place]) || this.isReported(place)) continue;
      const leg = this.legTo(place, spareSeconds);
      if (typeof leg !== "string") return leg;
    }
    return undefined;
  }

  /** How the crew gets to a site now, or what keeps it from that. With no time to unload, it takes what fits. */
  legTo(place: number, spareSeconds = 0): Leg | Obstacle {
    const { itinerary, day } = this;
    const { isRequired, sites } = day.vehicle.network;
    const wanted = isRequired[place] || sites[place].skipSeconds ? Infinity : this.shortfall() || Infinity;
    if (shouldUnloadBefore(itinerary, day, place, wanted) || (day.room === 0 && this.isReported(place))) {
      const tip = unloadBefore(this.trial.copy(day), place);
      const obstacle = tip === undefined ? "full" : this.obstacleTo(place, this.trial, spareSeconds);
      if (obstacle === undefined) return { place, tip };
      if (day.room === 0) return obstacle;
    }
    return this.obstacleTo(place, this.trial.copy(day), spareSeconds) ?? { place };
  }

  isReported(place: number): boolean {
    return this.reported.has(this.itinerary.problem.sites[place].id);
  }

  /** Drives `day` there to see. A required stop gives way to no job. */
  private obstacleTo(place: number, day: CrewDay, spareSeconds: number): Obstacle | undefined {
    const { itinerary } = this;
    const { vehicle, problem, hasDeadline } = itinerary;
    const isRequired = vehicle.network.isRequired[place];
    // With no time for even its shortest job, a visit is a wasted drive, unless it is the way home.
    const isForJob = hasDeadline && vehicle.homeSeconds[day.place] < Infinity;
    const workSeconds = isRequired ? 0 : Math.max(spareSeconds, isForJob ? itinerary.shortestJobSeconds(place) : 0);
    const isOpen = day.advance(place);
    const isWorkPutOff = problem.goal.kind === "complete" && problem.goal.selection === "deferred";
    const [now, later] = isWorkPutOff ? [0, workSeconds] : [workSeconds, 0];
    if (vehicle.capacity < Infinity) day.load = Math.min(day.load + itinerary.meanLoad(place), vehicle.capacity);
    day.work(now);
    const keepsDuty = isRequired || !hasDeadline || !isOpen || !this.duty.hasStops || this.duty.fitsAfter(day, later);
    const homeAt = homeAlong(itinerary, day.work(later));
    if (homeAt === Infinity) return "noRoad";
    if (!isWithinShift(vehicle, homeAt)) return "shift";
    if (!isOpen) return "closed";
    return keepsDuty ? undefined : "requiredStop";
  }

  private get duty(): Duty {
    if (this.knownDuty !== undefined) return this.knownDuty;
    const { itinerary, cursor, requiredMade } = this;
    const open = (): number[] => itinerary.requiredPlaces.filter((place) => !this.isReported(place));
    const isAllAhead = this.isInTurn && itinerary.positions[itinerary.requiredPlaces[requiredMade]] >= cursor;
    return (this.knownDuty = new Duty(itinerary, this.day, cursor, open, isAllAhead ? requiredMade : undefined));
  }

  /** After a long jump ahead, the crew goes on from the nearer of the stop it left out and the stop after this one. */
  private isSideTrip(position: number): boolean {
    const { places, vehicle, stops } = this.itinerary;
    const { legSeconds, isRequired } = vehicle.network;
    const here = places[position];
    const isPlanned = isRequired[here] || (stops[position].paysUpToSeconds !== undefined && this.shortfall() === 0);
    if (position - this.cursor <= LONGEST_SKIP || isPlanned) return false;
    const isOpen = (place: number): boolean => !this.isReported(place) && typeof this.legTo(place) !== "string";
    const behind = places.slice(this.cursor, position).filter(isOpen);
    if (behind.length <= LONGEST_SKIP) return false;
    const ahead = places.slice(position + 1).find(isOpen);
    return ahead === undefined || legSeconds(here, behind[0]) < legSeconds(here, ahead);
  }
}
