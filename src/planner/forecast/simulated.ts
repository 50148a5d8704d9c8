import { CrewDay } from "../../driving/crew-day.js";
import type { Forecast } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import type { CrewState } from "../../rules/crew-state.js";
import { itinerariesOf, type Itinerary, type TourRules } from "../../rules/itinerary.js";
import { simulatedDays, type Sampling } from "./simulated-days.js";
import { playDay } from "./simulated-play.js";
import { DayRecord } from "./simulated-record.js";

export interface StopForecast {
  chanceOfVisit: number;
  /** When the visit begins, on average over the days that make it. */
  arrivalSeconds: number;
  /** The chance that the quota is met, and that this crew goes no further for it than this stop. */
  chanceDone: number;
}

export interface ToursForecast {
  forecast: Forecast;
  /** In the order in which the tours were given. */
  tours: { forecast: Forecast; stops: StopForecast[] }[];
}

/** The forecast of any tours, by playing seeded days through the rules. */
export function simulatedForecast(
  problem: Problem,
  tours: readonly TourRules[],
  sampling: Sampling,
): ToursForecast & { days: DayRecord } {
  const itineraries = itinerariesOf(problem, tours);
  const find = simulatedDays(problem, sampling);
  const whole = new DayRecord(sampling.days);
  const records = itineraries.map((itinerary) => new TourRecord(itinerary, sampling.days));
  const onSetOut = (crew: number, siteId: string, state: CrewState): void => records[crew].setOut(siteId, state);

  for (let day = 0; day < sampling.days; day++) {
    const run = playDay(problem, itineraries, (siteId) => find(siteId, day), onSetOut);
    whole.shortfall[day] = run.shortfall;
    run.crews.forEach((state, crew) => {
      whole.addCrew(day, state);
      records[crew].endDay(day, state);
    });
    sampling.onProgress?.(day / sampling.days);
  }
  return {
    days: whole,
    forecast: whole.forecast(),
    tours: tours.map(({ crewId }) =>
      records[itineraries.findIndex((itinerary) => itinerary.crewId === crewId)].forecast(),
    ),
  };
}

/** What one crew did over all days. */
class TourRecord {
  private readonly days: DayRecord;
  private readonly visits: Float64Array;
  private readonly meanBegin: Float64Array;
  private readonly doneAt: Float64Array;
  /** The furthest stop that today's quota has needed. */
  private furthest = 0;

  constructor(
    private readonly itinerary: Itinerary,
    private readonly dayCount: number,
  ) {
    this.days = new DayRecord(dayCount);
    this.visits = new Float64Array(itinerary.stops.length);
    this.meanBegin = new Float64Array(itinerary.stops.length);
    this.doneAt = new Float64Array(itinerary.stops.length + 1);
  }

  setOut(siteId: string, { journey, tally }: CrewState): void {
    const position = journey.positionOf(siteId);
    this.meanBegin[position] +=
      (journey.afterVisit(siteId).beginSeconds - this.meanBegin[position]) / ++this.visits[position];
    if (tally.stillToDo > 0) this.furthest = Math.max(this.furthest, position);
  }

  endDay(day: number, crew: CrewState): void {
    this.days.addCrew(day, crew);
    this.days.shortfall[day] = crew.tally.shortfall;
    if (crew.tally.isMet) this.doneAt[this.furthest]++;
    this.furthest = 0;
  }

  forecast(): ToursForecast["tours"][number] {
    const { vehicle, places } = this.itinerary;
    const day = new CrewDay(vehicle);
    let daysDone = 0;
    const stops = places.map((place, position) => {
      // A stop that no day reached is given the earliest time that the stops before it allow.
      if (vehicle.network.legSeconds(day.place, place) === Infinity) day.place = place;
      day.advance(place);
      const arrivalSeconds = this.visits[position] > 0 ? this.meanBegin[position] : day.beginSeconds;
      day.work(arrivalSeconds - day.beginSeconds);
      daysDone += this.doneAt[position];
      return {
        chanceOfVisit: this.visits[position] / this.dayCount,
        arrivalSeconds,
        chanceDone: daysDone / this.dayCount,
      };
    });
    return { forecast: this.days.forecast(), stops };
  }
}
