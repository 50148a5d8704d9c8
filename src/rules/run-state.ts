import { crewsOf } from "../model/crews.js";
import type { Problem } from "../model/problem.js";
import type { Report } from "../model/report.js";
import { CrewState } from "./crew-state.js";
import type { Itinerary } from "./itinerary.js";
import { Tally } from "./tally.js";

/** What a report says happened. */
export type Event = Pick<Report, "siteId" | "kind" | "value">;

/** A run, brought up to date one report at a time. `nextStep` replays reports into it, and forecasts play days in it. */
export class RunState {
  readonly crews: CrewState[];
  /** The sites that some crew has reported on. Nobody is sent to them again. */
  readonly reported = new Set<string>();
  private readonly served = new Set<string>();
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
    const ready = this.takesDrive(crew, event) ? journey.afterVisit(event.siteId).seconds : journey.day.seconds;
    if (event.kind !== "served" || crew.selection === undefined) return ready;
    return ready + (event.value ?? this.estimates.get(event.siteId) ?? 0);
  }

  /** Applies an event that was over `seconds` after the run's start. */
  record(crew: CrewState, event: Event, seconds = this.modelledSeconds(crew, event)): void {
    const { siteId, kind, value = 0 } = event;
    if (this.takesDrive(crew, event)) crew.journey.moveTo(siteId);
    crew.journey.readyAt(seconds);
    const isNew = !this.reported.has(siteId);
    if (isNew) {
      this.reported.add(siteId);
      const place = crew.journey.itinerary.placeOf.get(siteId);
      if (place !== undefined) for (const { journey } of this.crews) journey.strikeOff(place);
    }
    if (crew.selection !== undefined) this.recordJob(crew, event, isNew);
    else if (kind === "visited") credit(crew, value);
  }

  private recordJob(crew: CrewState, { siteId, kind, value = 0 }: Event, isNew: boolean): void {
    if (kind === "served" && crew.job?.siteId === siteId) crew.selection?.charge?.(crew.job);
    // On the spot, turning down another site leaves the job at hand as it was.
    if (kind !== "declined" || crew.selection?.keepsOffers) crew.releaseJob();
    for (const other of isNew ? [] : this.crews) {
      if (other.job?.siteId === siteId) other.releaseJob();
      other.tally.withdraw(siteId);
    }

    if (kind === "visited" && !this.served.has(siteId)) {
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
    if (kind === "declined" || siteId === journey.siteId) return false;
    return kind === "visited" || !(selection?.keepsOffers && this.estimates.has(siteId));
  }
}

function credit(crew: CrewState, amount: number): void {
  crew.achieved += amount;
  crew.tally.achieved += amount;
}
