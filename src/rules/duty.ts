import { CrewDay, isWithinShift } from "../driving/crew-day.js";
import type { Itinerary } from "./itinerary.js";
import { homeAlong, stopsInReach } from "./look-ahead.js";
import { advanceAtMeans } from "./unloading.js";

/** Drives a day through some stops, with no job done. Returns whether it can make them all. */
type Drive = (day: CrewDay) => boolean;

/** What a crew must still do, whatever the quota says: the required stops that it can still make, and the way home. */
export class Duty {
  readonly hasStops: boolean;
  private readonly drive: Drive;
  /** The day once it has made those stops. */
  private readonly done: CrewDay;
  private readonly trial: CrewDay;
  /** Those of them that the driver has skipped. They come round again at the end. */
  private readonly skipped: readonly number[] = [];

  /** `open` gives the required stops that nobody has reported on. `firstOpen` is set if those are all that lie ahead. */
  constructor(
    private readonly itinerary: Itinerary,
    day: CrewDay,
    private readonly cursor: number,
    open: () => number[],
    firstOpen: number | undefined,
  ) {
    [this.done, this.trial] = [new CrewDay(day.vehicle), new CrewDay(day.vehicle)];
    const quick = firstOpen === undefined ? undefined : inOneStep(itinerary, firstOpen);
    if (quick?.(this.done.copy(day)) && this.leavesTimeFor(0)) {
      [this.drive, this.hasStops] = [quick, true];
      return;
    }
    const isSkipped = (stop: number): boolean => itinerary.positions[stop] < cursor;
    const all = open();
    const behind = all.filter(isSkipped);
    const stops = stopsInReach(itinerary, this.done.copy(day), [...all.slice(behind.length), ...behind]);
    [this.drive, this.hasStops, this.skipped] = [through(itinerary, stops), stops.length > 0, stops.filter(isSkipped)];
  }

  /** Whether the shift has room for this much work after it. */
  leavesTimeFor(seconds: number): boolean {
    return this.endsInTime(this.trial.copy(this.done), seconds);
  }

  /** Whether it can still be done from `day`, with time for `laterSeconds` of work after it. */
  fitsAfter(day: CrewDay, laterSeconds = 0): boolean {
    const { itinerary, cursor, trial } = this;
    const fitsBy = (drive: Drive): boolean => drive(trial.copy(day)) && this.endsInTime(trial, laterSeconds);
    if (fitsBy(this.drive)) return true;
    // A matrix may be quicker along the tour than straight there, and a collect day that is on time keeps to its plan.
    if (itinerary.problem.goal.kind !== "collect" || itinerary.positions[day.place] !== cursor) return false;
    return fitsBy(through(itinerary, [...itinerary.places.slice(cursor + 1), ...this.skipped]));
  }

  private endsInTime(day: CrewDay, workSeconds: number): boolean {
    return isWithinShift(day.vehicle, homeAlong(this.itinerary, day.work(workSeconds)));
  }
}

function through(itinerary: Itinerary, stops: readonly number[]): Drive {
  return (day) => stops.every((stop) => advanceAtMeans(itinerary, day, stop));
}

/** For each itinerary, when a crew that makes its required stops alone is done at each. */
const steadyTimes = new WeakMap<Itinerary, number[] | undefined>();

/**
 * With no hours, breaks or load, the required stops take as long whenever they begin. So those from the `first` on are
 * driven once, and not anew at every stop of a long tour.
 */
function inOneStep(itinerary: Itinerary, first: number): Drive | undefined {
  const { requiredPlaces, vehicle } = itinerary;
  if (!steadyTimes.has(itinerary)) {
    const { traffic, open } = vehicle.network;
    const day = new CrewDay(vehicle);
    const isSteady =
      !traffic &&
      vehicle.breaks.length === 0 &&
      vehicle.capacity === Infinity &&
      !requiredPlaces.some((stop) => open[stop]);
    const times = requiredPlaces.map((stop) => (day.advance(stop) ? day.seconds : Infinity));
    steadyTimes.set(itinerary, isSteady && day.seconds < Infinity ? times : undefined);
  }
  const times = steadyTimes.get(itinerary);
  if (times === undefined || first >= times.length) return undefined;
  return (day) => {
    const isMade = day.advance(requiredPlaces[first]);
    day.work(times[times.length - 1] - times[first]).place = requiredPlaces[times.length - 1];
    return isMade;
  };
}
