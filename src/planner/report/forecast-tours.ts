import { legMetresAmong } from "../../model/leg-metres.js";
import type { TourRules } from "../../rules/itinerary.js";
import type { Budget } from "../budget.js";
import { daysWithin } from "../cost/simulated-cost.js";
import { isPriced, priceOfAll } from "../forecast/prices.js";
import { simulatedForecast, sumsOver, type ToursForecast } from "../forecast/simulated.js";
import type { TourForecast } from "../forecast/tour-record.js";
import { goalOf } from "../goals/goal-of.js";
import type { Instance, Routes } from "../instance.js";
import { timelineOf } from "../timetable/timeline.js";
import { HOME, timetablesOf } from "../timetable/timetable.js";
import { exactForecast } from "./exact-forecast.js";

/** About this many stops are played: 10,000 days of a short tour, and 1,000 of a long one if the budget allows. */
const SIMULATED_STOPS = 400_000;

export interface ForecastOptions {
  seed: number;
  budget: Budget;
  /** Only the expected figures are wanted, so no day is played where those are exact. */
  meansOnly?: boolean;
  onProgress?: (share: number) => void;
}

/** Exact wherever a recursion gives it. The rest, such as the percentiles of jobs or of several crews, is simulated. */
export function forecastTours(
  instance: Instance,
  { routes, tours }: { routes: Routes; tours: readonly TourRules[] },
  { seed, budget, meansOnly, onProgress }: ForecastOptions,
): ToursForecast {
  const { problem, hasJobs, hasPrices, isKnown } = instance;
  // A recursion gives the cost of priced jobs, but not how much of that is time. And it knows only stops that fit.
  const isExact =
    goalOf(instance).isExact &&
    !(hasJobs && hasPrices) &&
    timetablesOf(instance, routes).every((each, crew) => each.holds(routes[crew]));
  const wanted = Math.min(
    isExact ? 2000 : 10_000,
    Math.max(1000, SIMULATED_STOPS / (isExact ? 4 : 1) / routes.flat().length),
  );
  const days = isKnown ? 1 : daysWithin(budget, instance, routes, wanted);
  if (!isExact) return simulatedForecast(problem, tours, { days, seed, onProgress });

  const exact = exactForecasts(instance, routes, tours);
  if (meansOnly || (!hasJobs && tours.length === 1)) return exact;
  const played = simulatedForecast(problem, tours, { days, seed, onProgress });
  const withSpread = <Part extends Pick<TourForecast, "forecast">>(
    part: Part,
    { forecast }: Pick<TourForecast, "forecast">,
  ): Part => {
    const { p50Seconds, p90Seconds, doneBy } = forecast;
    return { ...part, forecast: { ...part.forecast, p50Seconds, p90Seconds, doneBy } };
  };
  const whole = withSpread(exact, played).forecast;
  return {
    // Own quotas are tied to each other by the day level, so the chance of meeting them all stays simulated.
    forecast: instance.quotas.length > 1 ? { ...whole, chanceOfQuota: played.forecast.chanceOfQuota } : whole,
    tours: exact.tours.map((tour, crew) => ({
      ...withSpread(tour, played.tours[crew]),
      stops: tour.stops.map((stop, index) => ({
        ...stop,
        arrivalSeconds: played.tours[crew].stops[index].arrivalSeconds,
      })),
    })),
  };
}

/** Of several crews' forecast as a whole, only the expected figures are right. */
function exactForecasts(instance: Instance, routes: Routes, rules: readonly TourRules[]): ToursForecast {
  const timetables = timetablesOf(instance, routes);
  const legMetres = legMetresAmong(instance.problem, instance.places);
  const tours: TourForecast[] = [];
  let [expectedSeconds, expectedShortfall, price] = [0, 0, priceOfAll(instance.problem)];
  for (const quota of instance.quotas) {
    const timeline = timelineOf(quota, timetables);
    const profile = goalOf(instance).profileOf(timeline, rules);
    expectedShortfall += profile.expectedShortfall;
    for (const crew of quota.crews) {
      const { forecast, stops } = (tours[crew] = exactForecast(timetables[crew], crew, timeline, profile, legMetres));
      const { afterQuota, vehicle } = timetables[crew];
      expectedSeconds += forecast.expectedSeconds;
      price += vehicle.callOutSeconds * (afterQuota[0] === HOME ? (stops[0]?.chanceOfVisit ?? 0) : 1);
      stops.forEach(({ chanceOfVisit }, index) => (price -= chanceOfVisit * instance.gain[routes[crew][index]]));
    }
  }
  const priced = isPriced(instance.problem) && { expectedPriceSeconds: Math.max(0, price) };
  return {
    forecast: { ...tours[0].forecast, expectedSeconds, expectedShortfall, ...sumsOver(tours), ...priced },
    tours,
  };
}
