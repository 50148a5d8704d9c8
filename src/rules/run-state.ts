import { crewsOf } from "../model/crews.js";
import type { Problem } from "../model/problem.js";
import type { Report } from "../model/report.js";
import { CrewState } from "./crew-state.js";
import type { Itinerary } from "./itinerary.js";
import { Tally } from "./tally.js";

/** What a report says happened. */
export type Event = Pick<Report, "siteId" | "kind" | "value" | "atLeast" | "reopened">;

/** A run, brought up to date one report at a time. `nextStep` replays reports into it, and forecasts play days in it. */
export class RunState {
  readonly crews: CrewState[];
  /** The sites that some crew has reported on. Nobody is sent to them again. */
  readonly reported = new Set<string>();
  /** The sites whose job is done. */
  readonly served = new Set<string>();
  /** How long each job was said to take. */
  private readonly estimates = new Map<string, number>();
  private readonly tallies: Tally[];

  constructor(
    readonly problem: Problem,
    itineraries: readonly Itinerary[],
  ) {
    const crews = crewsOf(problem);
    const isShared = crews[0].quota === undefined;
    this.tallies = isShared ? [new Tally(problem.goal.quota)] : crews.map(({ quota = 0 }) => new Tally(quota));
    this.crews = itineraries.map(
      (itinerary, crew) => new CrewState(itinerary, this.tallies[isShared ? 0 : crew], this.reported),
    );
    for (const crew of this.crews) crew.chooseJob();
  }

  /** How far the run is from its quota. One crew's surplus does not fill another's own quota. */
  get shortfall(): number {
    return this.tallies.reduce((sum, tally) => sum + tally.shortfall, 0);
  }

  /** The crew's clock after an event, by the model: the leg, the wait, the stop and the job. */
  modelledSeconds(crew: CrewState, event: Event): number {
    const { journey } = crew;
    const { nextBreak, seconds } = journey.day;
    if (event.kind === "break")
      return nextBreak ? Math.max(seconds, nextBreak.fromSeconds) + nextBreak.seconds : seconds;
    if (event.kind === "unloaded") return journey.afterVisit(tipOf(crew, event)).seconds;
    const place = journey.itinerary.placeOf.get(event.siteId);
    const ready = this.takesDrive(crew, event) ? journey.afterVisit(place).seconds : seconds;
    if (event.kind !== "served" || crew.selection === undefined) return ready;
    return ready + (event.value ?? this.estimates.get(event.siteId) ?? 0);
  }

  /** Applies an event that was over `seconds` after the run's start. */
  record(crew: CrewState, event: Event, seconds = this.modelledSeconds(crew, event)): void {
    const { journey } = crew;
    if (event.kind === "break") journey.day.rest();
    else if (event.kind === "unloaded") {
      journey.moveTo(event.siteId, tipOf(crew, event));
      journey.day.load = 0;
      crew.unloadings++;
    } else return this.recordSite(crew, event, seconds);
    journey.readyAt(seconds);
  }

  private recordSite(crew: CrewState, event: Event, seconds: number): void {
    const { siteId, kind, value = 0, reopened = false } = event;
    const { day, itinerary } = crew.journey;
    const place = itinerary.placeOf.get(siteId);
    if (this.takesDrive(crew, event)) crew.journey[reopened ? "standAt" : "moveTo"](siteId);
    if (day.vehicle.capacity < Infinity) {
      // A van that left something behind is full, whatever the amounts add up to.
      const isFull = kind === "visited" && event.atLeast === true;
      if (kind === "visited") day.load = Math.max(day.load + value, isFull ? day.vehicle.capacity : 0);
      crew.leftBehind.record(place, isFull && !reopened);
    }
    crew.journey.readyAt(seconds);
    const isNew = !this.reported.has(siteId);
    if (isNew && !reopened) {
      this.reported.add(siteId);
      if (place !== undefined) for (const { journey } of this.crews) journey.strikeOff(place);
    }
    if (crew.selection !== undefined) this.recordJob(crew, event, isNew);
    else if (kind === "visited") credit(crew, value);
  }

  private recordJob(crew: CrewState, { siteId, kind, value = 0, reopened }: Event, isNew: boolean): void {
    if (kind === "served" && crew.job?.siteId === siteId) crew.selection?.charge?.(crew.job);
    // On the spot, turning down another site leaves the job at hand as it was.
    if (kind !== "declined" || crew.selection?.keepsOffers) crew.releaseJob();
    for (const other of isNew ? [] : this.crews) {
      if (other.job?.siteId === siteId) other.releaseJob();
      other.tally.withdraw(siteId);
    }

    if (kind === "visited" && !reopened && !this.served.has(siteId)) {
      this.estimates.set(siteId, value);
      crew.see(siteId, value);
    } else if (kind === "served" && !this.served.has(siteId)) {
      this.served.add(siteId);
      credit(crew, 1);
    }

    crew.chooseJob();
    if (!crew.selection?.keepsOffers) crew.tally.withdraw(siteId);
    // What one crew finds can let the others settle.
    else for (const other of this.crews) if (other !== crew && other.tally === crew.tally) other.chooseJob();
  }

  /** Whether an event means that the crew drove to its site. Offers are taken, and anything is declined, from afar. */
  private takesDrive({ journey, selection }: CrewState, { siteId, kind }: Event): boolean {
    const isAtTip = journey.day.vehicle.tips.includes(journey.day.place);
    if (kind === "declined" || (siteId === journey.siteId && !isAtTip)) return false;
    return kind === "visited" || !(selection?.keepsOffers && this.estimates.has(siteId));
  }
}

/** A van that was emptied elsewhere is taken to be at that site, or where it was. */
function tipOf({ journey: { itinerary } }: CrewState, { siteId }: Event): number | undefined {
  const { tips, tipIds } = itinerary.vehicle;
  return tips[tipIds.indexOf(siteId)] ?? itinerary.placeOf.get(siteId);
}

function credit(crew: CrewState, amount: number): void {
  crew.achieved += amount;
  crew.tally.achieved += amount;
}
