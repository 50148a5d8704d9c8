import type { Forecast } from "../../model/plan.js";
import type { TourRules } from "../../rules/itinerary.js";
import type { Budget } from "../budget.js";
import { daysWithin } from "../cost/simulated-cost.js";
import { simulatedForecast, type ToursForecast } from "../forecast/simulated.js";
import { goalOf } from "../goals/goal-of.js";
import type { Instance, Routes } from "../instance.js";
import { timelineOf, type QuotaProfile, type Timeline } from "../timeline.js";
import { HOME, timetablesOf, type Timetable } from "../timetable.js";

/** About this many stops are played: 10,000 days of a short tour, and 1,000 of a long one if the budget allows. */
const SIMULATED_STOPS = 400_000;
const DONE_BY_POINTS = 40;

export interface ForecastOptions {
  seed: number;
  budget: Budget;
  /** Only the expected seconds and shortfall are wanted, so no day is played where those are exact. */
  meansOnly?: boolean;
  onProgress?: (share: number) => void;
}

/** Exact wherever a recursion gives it. The rest, such as the percentiles of jobs or of several crews, is simulated. */
export function forecastTours(
  instance: Instance,
  { routes, tours }: { routes: Routes; tours: readonly TourRules[] },
  { seed, budget, meansOnly, onProgress }: ForecastOptions,
): ToursForecast {
  const goal = goalOf(instance);
  const timetables = timetablesOf(instance, routes);
  const hasExactSpread = goal.isExact && !instance.hasJobs && tours.length === 1;
  const stops = SIMULATED_STOPS / (goal.isExact ? 4 : 1);
  const wanted = Math.min(goal.isExact ? 2000 : 10_000, Math.max(1000, stops / routes.flat().length));
  const sampling = { days: daysWithin(budget, instance, routes, wanted), seed, onProgress };
  const needsNoDays = hasExactSpread || (meansOnly && goal.isExact);
  const result = needsNoDays ? blank(timetables) : simulatedForecast(instance.problem, tours, sampling);
  if (!goal.isExact) return result;

  const whole = { expectedSeconds: 0, expectedShortfall: 0, method: "exact" as const };
  for (const quota of instance.quotas) {
    const timeline = timelineOf(quota, timetables);
    const profile = goal.profileOf(timeline, tours);
    for (const crew of quota.crews) {
      const tour = result.tours[crew];
      const endings = makeExact(tour, timetables[crew], crew, timeline, profile);
      if (hasExactSpread) Object.assign(tour.forecast, spreadOf(timetables[crew], endings));
      whole.expectedSeconds += tour.forecast.expectedSeconds;
    }
    whole.expectedShortfall += profile.expectedShortfall;
  }
  const first = result.tours[0].forecast;
  // Own quotas are tied to each other by the day level, so the chance of meeting them all stays simulated.
  const chanceOfQuota = instance.quotas.length === 1 ? first.chanceOfQuota : result.forecast.chanceOfQuota;
  return { ...result, forecast: { ...(hasExactSpread ? first : result.forecast), ...whole, chanceOfQuota } };
}

/** Puts one crew's exact figures in its forecast. Returns the chance that its work for the quota ends at each position. */
function makeExact(
  { forecast, stops }: ToursForecast["tours"][number],
  { afterQuota, finish, length, vehicle }: Timetable,
  crew: number,
  { visits }: Timeline,
  { chanceShort, jobSeconds, expectedShortfall }: QuotaProfile,
): number[] {
  const onward = new Array<number>(length + 1).fill(0);
  let expectedSeconds = finish[0] - vehicle.startSeconds;
  visits.forEach((visit, index) => {
    if (visit.crew !== crew) return;
    const { position, known } = visit;
    onward[position - 1] = stops[position - 1].chanceOfVisit = chanceShort[known];
    expectedSeconds += chanceShort[known] * (finish[position] - finish[position - 1]) + (jobSeconds[index] ?? 0);
    // A crew goes no further than its last stop, whoever meets the quota after that.
    stops[position - 1].chanceDone = 1 - chanceShort[position < length ? index + 1 : visits.length];
  });
  const endings = onward.map((chance, position) => (onward[position - 1] ?? 1) - chance);
  const passing = endings.slice();
  passing.forEach((chance, position) => {
    const next = afterQuota[position];
    if (next === HOME) return;
    passing[next] += chance;
    stops[next - 1].chanceOfVisit = Math.min(1, stops[next - 1].chanceOfVisit + chance);
  });
  Object.assign(forecast, {
    expectedSeconds,
    chanceOfQuota: 1 - chanceShort[visits.length],
    expectedShortfall,
    method: "exact",
  });
  return endings;
}

function blank(timetables: readonly Timetable[]): ToursForecast {
  const zeros = { expectedSeconds: 0, p50Seconds: 0, p90Seconds: 0, chanceOfQuota: 0, expectedShortfall: 0 };
  const forecast = (): Forecast => ({ ...zeros, doneBy: [], method: "exact" });
  const tours = timetables.map(({ begin, length }) => ({
    forecast: forecast(),
    stops: Array.from({ length }, (_, index) => ({
      chanceOfVisit: 0,
      arrivalSeconds: begin[index + 1],
      chanceDone: 0,
    })),
  }));
  return { forecast: forecast(), tours };
}

/** One crew's day on a collect tour ends at one of its stops, so the distribution of its length is known in full. */
function spreadOf(
  { finish, vehicle }: Timetable,
  chances: number[],
): Pick<Forecast, "p50Seconds" | "p90Seconds" | "doneBy"> {
  const endings = chances
    .map((chance, position) => ({ seconds: finish[position], chance }))
    .filter(({ chance }) => chance > 1e-12)
    .sort((a, b) => a.seconds - b.seconds);
  let covered = 0;
  const doneBy = endings.map(({ seconds, chance }) => ({ seconds, chance: Math.min(1, (covered += chance)) }));
  const reaching = (chance: number): Forecast["doneBy"][number] =>
    doneBy.find((point) => point.chance >= chance - 1e-9) ?? doneBy[doneBy.length - 1];
  const levels = Array.from({ length: DONE_BY_POINTS }, (_, index) => Math.min(0.999, (index + 1) / DONE_BY_POINTS));
  return {
    p50Seconds: reaching(0.5).seconds - vehicle.startSeconds,
    p90Seconds: reaching(0.9).seconds - vehicle.startSeconds,
    doneBy: [...new Set([0.001, ...levels].map(reaching))],
  };
}
