import { CrewDay } from "../../driving/crew-day.js";
import type { LegMetres } from "../../model/leg-metres.js";
import type { Forecast } from "../../model/plan.js";
import type { CrewState } from "../../rules/crew-state.js";
import type { Itinerary } from "../../rules/itinerary.js";
import type { Event } from "../../rules/run-state.js";
import { DayRecord } from "./simulated-record.js";

export interface StopForecast {
  chanceOfVisit: number;
  /** When the visit begins, on average over the days that make it. */
  arrivalSeconds: number;
  /** The chance that the quota is met, and that this crew goes no further for it than this stop. */
  chanceDone: number;
  chanceOfUnloading?: number;
}

export interface TourForecast {
  forecast: Forecast;
  stops: StopForecast[];
}

/** What one crew did over all days. */
export class TourRecord {
  private readonly days: DayRecord;
  /** By position, summed over the days. */
  private readonly visits: Float64Array;
  private readonly unloadedBefore: Float64Array;
  private readonly doneAt: Float64Array;
  private readonly meanBegin: Float64Array;
  private unloadings = 0;
  private metres = 0;
  /** Today: the furthest stop that the quota has needed, and the place up to which the metres are counted. */
  private furthest = 0;
  private place: number;

  constructor(
    private readonly itinerary: Itinerary,
    private readonly dayCount: number,
    private readonly legMetres: LegMetres | undefined,
  ) {
    this.days = new DayRecord(dayCount);
    [this.visits, this.unloadedBefore, this.doneAt, this.meanBegin] = [0, 1, 2, 3].map(
      () => new Float64Array(itinerary.stops.length + 1),
    );
    this.place = itinerary.vehicle.start;
  }

  setOut({ siteId, kind }: Event, { journey, tally }: CrewState): void {
    const { placeOf, positions, vehicle } = this.itinerary;
    this.driveTo(journey.day.place);
    const place = kind === "visited" || kind === "unavailable" ? placeOf.get(siteId) : undefined;
    if (place === undefined || journey.isReported(place)) return;
    const position = positions[place];
    this.meanBegin[position] +=
      (journey.afterVisit(place).beginSeconds - this.meanBegin[position]) / ++this.visits[position];
    if (vehicle.tips.includes(journey.day.place)) this.unloadedBefore[position]++;
    if (tally.stillToDo > 0) this.furthest = Math.max(this.furthest, position);
  }

  endDay(day: number, crew: CrewState): void {
    const { start, end } = this.itinerary.vehicle;
    this.days.addCrew(day, crew);
    this.days.shortfall[day] = crew.tally.shortfall;
    if (crew.tally.isMet) this.doneAt[this.furthest]++;
    this.unloadings += crew.unloadings;
    this.driveTo(crew.journey.day.place);
    if (this.place !== start && end !== undefined) this.driveTo(end);
    [this.furthest, this.place] = [0, start];
  }

  forecast(): TourForecast {
    const { vehicle, places } = this.itinerary;
    const hasVan = vehicle.capacity < Infinity;
    const day = new CrewDay(vehicle);
    let daysDone = 0;
    const stops = places.map((place, position) => {
      // A stop that no day reached is given the earliest time that the stops before it allow.
      if (vehicle.network.legSeconds(day.place, place) === Infinity) day.place = place;
      day.visit(place);
      const arrivalSeconds = this.visits[position] > 0 ? this.meanBegin[position] : day.beginSeconds;
      day.seconds += arrivalSeconds - day.beginSeconds;
      daysDone += this.doneAt[position];
      return {
        chanceOfVisit: this.visits[position] / this.dayCount,
        arrivalSeconds,
        chanceDone: daysDone / this.dayCount,
        ...(hasVan && { chanceOfUnloading: this.unloadedBefore[position] / this.dayCount }),
      };
    });
    const forecast = {
      ...this.days.forecast(),
      ...(hasVan && { expectedUnloadings: this.unloadings / this.dayCount }),
      ...(this.legMetres && { expectedMetres: this.metres / this.dayCount }),
    };
    return { forecast, stops };
  }

  private driveTo(place: number): void {
    const metres = place === this.place ? 0 : (this.legMetres?.(this.place, place) ?? 0);
    if (metres < Infinity) this.metres += metres;
    this.place = place;
  }
}
