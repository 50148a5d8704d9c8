import type { Forecast } from "../../model/plan.js";
import type { TourRules } from "../../rules/route.js";
import { JobRule } from "../forecast/job-rule.js";
import { outlookOf } from "../forecast/outlook.js";
import { simulatedForecast, type ToursForecast } from "../forecast/simulated.js";
import { hasExactObjective } from "../objective/objective.js";
import type { Orders, Setting } from "../setting.js";
import { expectedSecondsOf, timelineOf, type Outlook, type Timeline } from "../timeline.js";
import { timetablesOf, type Timetable } from "../timetable.js";

/** About this many stops are played: 10,000 days of a short tour, and never fewer than 1,000 days. */
const SIMULATED_STOPS = 400_000;
const DONE_BY_POINTS = 40;

/** Exact wherever a recursion gives it. The rest, such as the percentiles of jobs or of several crews, is simulated. */
export function forecastTours(setting: Setting, orders: Orders, tours: TourRules[], seed: number): ToursForecast {
  const timetables = timetablesOf(setting, orders);
  const isExact = hasExactObjective(setting);
  const needsNoDays = setting.rule === "collect" && tours.length === 1;
  const stops = SIMULATED_STOPS / (isExact ? 4 : 1);
  const days = Math.round(Math.min(isExact ? 2000 : 10_000, Math.max(1000, stops / orders.flat().length)));
  const result = needsNoDays ? blank(timetables[0]) : simulatedForecast(setting.problem, tours, { days, seed });
  if (!isExact) return result;

  const whole = { expectedSeconds: 0, expectedShortfall: 0, method: "exact" as const };
  for (const quota of setting.quotas) {
    const timeline = timelineOf(quota, timetables);
    const outlook = outlookUnder(setting, timeline, tours);
    const { chanceShort, expectedShortfall } = outlook;
    timeline.visits.forEach(({ site, crew, position, known }, index) => {
      const stop = result.tours[crew].stops[position - 1];
      stop.chanceOfVisit = setting.sites[site].required ? 1 : chanceShort[known];
      // A crew goes no further than its last stop, whoever meets the quota after that.
      stop.chanceDone = 1 - chanceShort[position < timetables[crew].length ? index + 1 : timeline.visits.length];
    });
    for (const crew of quota.crews) {
      const visits = timeline.visits.map((visit) => (visit.crew === crew ? visit : { ...visit, addedSeconds: 0 }));
      const expectedSeconds = expectedSecondsOf(
        { ...timeline, visits, fixedSeconds: timetables[crew].finish[0] },
        outlook,
      );
      const chanceOfQuota = 1 - chanceShort[chanceShort.length - 1];
      Object.assign(result.tours[crew].forecast, {
        expectedSeconds,
        chanceOfQuota,
        expectedShortfall,
        method: "exact",
      });
      whole.expectedSeconds += expectedSeconds;
    }
    whole.expectedShortfall += expectedShortfall;
    if (needsNoDays) Object.assign(result.tours[0].forecast, spreadOf(timetables[0], chanceShort));
  }
  const first = result.tours[0].forecast;
  // Own quotas are tied to each other by the day level, so the chance of meeting them all stays simulated.
  const chanceOfQuota = setting.quotas.length === 1 ? first.chanceOfQuota : result.forecast.chanceOfQuota;
  return { ...result, forecast: { ...(needsNoDays ? first : result.forecast), ...whole, chanceOfQuota } };
}

/** The two means of a forecast alone. Where they are exact, no day is played for them. */
export function expectationOf(
  setting: Setting,
  orders: Orders,
  tours: TourRules[],
  seed: number,
): Pick<Forecast, "expectedSeconds" | "expectedShortfall"> {
  if (!hasExactObjective(setting)) return forecastTours(setting, orders, tours, seed).forecast;
  const timetables = timetablesOf(setting, orders);
  const whole = { expectedSeconds: 0, expectedShortfall: 0 };
  for (const quota of setting.quotas) {
    const timeline = timelineOf(quota, timetables);
    const outlook = outlookUnder(setting, timeline, tours);
    whole.expectedSeconds += expectedSecondsOf(timeline, outlook);
    whole.expectedShortfall += outlook.expectedShortfall;
  }
  return whole;
}

function outlookUnder(setting: Setting, timeline: Timeline, tours: TourRules[]): Outlook {
  if (setting.rule === "collect") return outlookOf(setting, timeline);
  const dearest = setting.problem.shortfallSecondsPerUnit ?? Infinity;
  const thresholds = timeline.visits.map(({ crew, position }) =>
    Float64Array.from(tours[crew].stops[position - 1].acceptUpToSeconds ?? [], (seconds) => seconds ?? dearest),
  );
  return new JobRule(setting).outlook(timeline, thresholds);
}

function blank({ begin, length }: Timetable): ToursForecast {
  const zeros = { expectedSeconds: 0, p50Seconds: 0, p90Seconds: 0, chanceOfQuota: 0, expectedShortfall: 0 };
  const forecast: Forecast = { ...zeros, doneBy: [], method: "exact" };
  const stops = Array.from({ length }, (_, index) => ({
    chanceOfVisit: 0,
    arrivalSeconds: begin[index + 1],
    chanceDone: 0,
  }));
  return { forecast, tours: [{ forecast, stops }] };
}

/** One crew's day on a collect tour ends at one of its stops, so the distribution of its length is known in full. */
function spreadOf(
  { finish, length }: Timetable,
  chanceShort: number[],
): Pick<Forecast, "p50Seconds" | "p90Seconds" | "doneBy"> {
  const endings = chanceShort
    .map((short, stop) => ({
      seconds: finish[stop],
      chance: (chanceShort[stop - 1] ?? 1) - (stop < length ? short : 0),
    }))
    .filter(({ chance }) => chance > 1e-12)
    .sort((a, b) => a.seconds - b.seconds);
  let covered = 0;
  const doneBy = endings.map(({ seconds, chance }) => ({ seconds, chance: Math.min(1, (covered += chance)) }));
  const reaching = (chance: number): Forecast["doneBy"][number] =>
    doneBy.find((point) => point.chance >= chance - 1e-9) ?? doneBy[doneBy.length - 1];
  const levels = Array.from({ length: DONE_BY_POINTS }, (_, index) => Math.min(0.999, (index + 1) / DONE_BY_POINTS));
  return {
    p50Seconds: reaching(0.5).seconds,
    p90Seconds: reaching(0.9).seconds,
    doneBy: [...new Set([0.001, ...levels].map(reaching))],
  };
}
