import { ratioOf, sumOf } from "../learning/statistics.js";
import { isInTime } from "../driving/clock.js";
import type { Forecast } from "../model/plan.js";
import { estimateOf, type Estimate } from "../simulation/summary.js";
import type { DrivenDay } from "./drive.js";

/** With more of the visits than this at stand-in values, the result says more about the stand-ins than the days. */
const TOLERATED_STAND_INS = 0.1;
/** With fewer days, an interval for their mean would be too narrow to be honest. */
const DAYS_FOR_AN_INTERVAL = 10;

export interface BacktestDay {
  date: string;
  forecast: Pick<Forecast, "expectedSeconds" | "p50Seconds" | "p90Seconds">;
  plan: DrivenDay;
  meansPlan: DrivenDay;
}

export interface BacktestReport {
  /** Over all the days. */
  seconds: number;
  meansPlanSeconds: number;
  savedHours: number;
  /** With its 95% interval. Left out where there are too few days. */
  savedSecondsPerDay?: Estimate;
  forecastToReal: number;
  /** The share of days that ended within the forecast's P50, which should be about a half. */
  withinP50: number;
  withinP90: number;
  days: BacktestDay[];
  warnings: string[];
}

export function reportOf(days: BacktestDay[], sitesLeftOut: number): BacktestReport {
  const seconds = sumOf(days, ({ plan }) => plan.seconds);
  const meansPlanSeconds = sumOf(days, ({ meansPlan }) => meansPlan.seconds);
  const savings = Float64Array.from(days, ({ plan, meansPlan }) => meansPlan.seconds - plan.seconds);
  const within = (percentile: "p50Seconds" | "p90Seconds"): number =>
    days.filter(({ plan, forecast }) => isInTime(plan.seconds, forecast[percentile])).length / days.length;
  return {
    seconds,
    meansPlanSeconds,
    savedHours: (meansPlanSeconds - seconds) / 3600,
    ...(days.length >= DAYS_FOR_AN_INTERVAL && { savedSecondsPerDay: estimateOf(savings) }),
    forecastToReal: ratioOf(
      sumOf(days, ({ forecast }) => forecast.expectedSeconds),
      seconds,
      1,
    ),
    withinP50: within("p50Seconds"),
    withinP90: within("p90Seconds"),
    days,
    warnings: warningsOn(days, sitesLeftOut),
  };
}

function warningsOn(days: BacktestDay[], sitesLeftOut: number): string[] {
  const driven = days.flatMap(({ plan, meansPlan }) => [plan, meansPlan]);
  const standIns = ratioOf(
    sumOf(driven, (day) => day.standIns),
    sumOf(driven, (day) => day.visits),
    0,
  );
  const short = days.filter(({ plan }) => plan.shortfall > 0).length;
  const warnings: string[] = [];
  if (standIns > TOLERATED_STAND_INS) {
    warnings.push(
      `At ${Math.round(100 * standIns)}% of the visits the history has no row for that day, and another day stood in.`,
    );
  }
  if (short > 0)
    warnings.push(`The quota was missed on ${short} of the ${days.length} days, though the crew tried every site.`);
  if (sitesLeftOut > 0) warnings.push(`Sites that are nowhere in the history, ${sitesLeftOut} in all, were left out.`);
  return warnings;
}
