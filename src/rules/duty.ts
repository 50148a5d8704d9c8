import { CrewDay, isWithinShift } from "../driving/crew-day.js";
import type { Itinerary } from "./itinerary.js";
import { homeAlong, homeBy, stopsInReach } from "./look-ahead.js";

/** What a crew must still do, whatever the quota says: the required stops that it can still make, and the way home. */
export class Duty {
  /** Their places, in the order in which it would make them. */
  readonly stops: readonly number[];
  /** The day once it has. */
  private readonly done: CrewDay;
  private readonly trial: CrewDay;

  /** `open` are the required stops that nobody has reported on. Those before `cursor` come round again at the end. */
  constructor(
    private readonly itinerary: Itinerary,
    day: CrewDay,
    open: readonly number[],
    private readonly cursor: number,
  ) {
    const skipped = open.filter((stop) => itinerary.positions[stop] < cursor);
    this.done = new CrewDay(day.vehicle).copy(day);
    this.trial = new CrewDay(day.vehicle);
    this.stops = stopsInReach(itinerary, this.done, [...open.slice(skipped.length), ...skipped]);
  }

  /** Whether the shift has room for this much work after it. */
  leavesTimeFor(seconds: number): boolean {
    return isWithinShift(this.trial.vehicle, homeAlong(this.itinerary, this.trial.copy(this.done).work(seconds)));
  }

  /** Whether it can still be done from `day`, with time for `laterSeconds` of work after it. */
  fitsAfter(day: CrewDay, laterSeconds = 0): boolean {
    const { itinerary, cursor } = this;
    const fitsBy = (stops: readonly number[]): boolean =>
      isWithinShift(day.vehicle, homeBy(itinerary, this.trial.copy(day), stops, laterSeconds));
    if (fitsBy(this.stops)) return true;
    // A matrix may be quicker along the tour than straight there, and a collect day that is on time keeps to its plan.
    if (itinerary.problem.goal.kind !== "collect" || itinerary.positions[day.place] !== cursor) return false;
    const skipped = this.stops.filter((stop) => itinerary.positions[stop] < cursor);
    return fitsBy([...itinerary.places.slice(cursor + 1), ...skipped]);
  }
}
