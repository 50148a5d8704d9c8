import { legMetresAmong } from "../../model/leg-metres.js";
import type { Forecast } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import { itinerariesOf, type TourRules } from "../../rules/itinerary.js";
import { isPriced, priceOfAll, priceSavedBy } from "./prices.js";
import { simulatedDays, type Sampling } from "./simulated-days.js";
import { playDay } from "./simulated-play.js";
import { DayRecord } from "./simulated-record.js";
import { TourRecord, type TourForecast } from "./tour-record.js";

export interface ToursForecast {
  forecast: Forecast;
  /** In the order in which the tours were given. */
  tours: TourForecast[];
}

/** The forecast of any tours, by playing seeded days through the rules. */
export function simulatedForecast(
  problem: Problem,
  tours: readonly TourRules[],
  sampling: Sampling,
): ToursForecast & { days: DayRecord } {
  const itineraries = itinerariesOf(problem, tours);
  const [{ placeOf, vehicle }] = itineraries;
  const legMetres = legMetresAmong(problem, vehicle.network.places);
  const find = simulatedDays(problem, sampling);
  const days = new DayRecord(sampling.days);
  const records = itineraries.map((itinerary) => new TourRecord(itinerary, sampling.days, legMetres));
  const hasPrices = isPriced(problem);
  let saved = 0;

  for (let day = 0; day < sampling.days; day++) {
    const findAt = (siteId: string): number | null => find(siteId, day);
    const run = playDay(problem, itineraries, findAt, (crew, event, state) => {
      records[crew].setOut(event, state);
      if (hasPrices) saved += priceSavedBy(problem, placeOf.get(event.siteId) ?? -1, event, findAt);
    });
    days.shortfall[day] = run.shortfall;
    run.crews.forEach((state, crew) => {
      days.addCrew(day, state);
      records[crew].endDay(day, state);
      if (state.journey.siteId !== undefined) saved -= state.journey.day.vehicle.callOutSeconds;
    });
    sampling.onProgress?.(day / sampling.days);
  }
  const all = records.map((record) => record.forecast());
  const price = hasPrices && { expectedPriceSeconds: Math.max(0, priceOfAll(problem) - saved / sampling.days) };
  return {
    days,
    forecast: { ...days.forecast(), ...sumsOver(all), ...price },
    tours: tours.map(({ crewId }) => all[itineraries.findIndex((itinerary) => itinerary.crewId === crewId)]),
  };
}

/** The figures that only some plans have, summed over the tours that have them. */
export function sumsOver(tours: readonly TourForecast[]): Pick<Forecast, "expectedMetres" | "expectedUnloadings"> {
  const sums: ReturnType<typeof sumsOver> = {};
  for (const { forecast } of tours) {
    for (const name of ["expectedMetres", "expectedUnloadings"] as const) {
      if (forecast[name] !== undefined) sums[name] = (sums[name] ?? 0) + forecast[name];
    }
  }
  return sums;
}
