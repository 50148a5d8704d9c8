import { isInTime } from "../driving/clock.js";
import { ratioOf, sumOf } from "../learning/statistics.js";
import type { BacktestDay, BacktestReport } from "../model/backtest.js";
import type { Replayed } from "./replay.js";
import { savingOver } from "./saving.js";

/** With more of the visits than this at stand-in values, a warning says so. */
const TOLERATED_STAND_INS = 0.1;
/** With more than this at guesses, the result says more about the guesses than the days. */
const TOLERATED_GUESSES = 0.5;

export function reportOf(replayed: readonly Replayed[]): BacktestReport {
  const days = replayed.map(({ day }) => day);
  const seconds = sumOf(days, ({ plan }) => plan.seconds);
  const isGuesswork = sumOf(replayed, ({ guessed }) => guessed) > TOLERATED_GUESSES * days.length;
  const matches = replayed.map(({ day, quota }) => ({ quota, ours: day.plan, theirs: day.meansPlan }));
  const savedBy = (part: keyof BacktestDay["savedSecondsBy"]): number => sumOf(days, (day) => day.savedSecondsBy[part]);
  const within = (percentile: "p50Seconds" | "p90Seconds"): number =>
    days.filter(({ plan, forecast }) => isInTime(plan.seconds, forecast[percentile])).length / days.length;
  const forecastSeconds = sumOf(days, ({ forecast }) => forecast.expectedSeconds);
  return {
    seconds,
    meansPlanSeconds: sumOf(days, ({ meansPlan }) => meansPlan.seconds),
    ...savingOver(matches, isGuesswork),
    savedSecondsBy: { forecast: savedBy("forecast"), rule: savedBy("rule"), order: savedBy("order") },
    ...againstFleet(days, isGuesswork),
    forecastToReal: ratioOf(forecastSeconds, seconds, 1),
    withinP50: within("p50Seconds"),
    withinP90: within("p90Seconds"),
    days,
    warnings: warningsOn(days, Math.max(...replayed.map(({ sitesLeftOut }) => sitesLeftOut))),
  };
}

function againstFleet(days: readonly BacktestDay[], isGuesswork: boolean): Pick<BacktestReport, "fleet"> {
  const told = days.flatMap(({ fleet }) => fleet ?? []);
  if (told.length === 0) return {};
  const matches = told.map(({ amount, plan, seconds }) => ({
    quota: amount,
    ours: plan,
    theirs: { seconds, shortfall: 0 },
  }));
  const [seconds, planSeconds] = [sumOf(told, (day) => day.seconds), sumOf(told, (day) => day.plan.seconds)];
  return { fleet: { days: told.length, seconds, planSeconds, ...savingOver(matches, isGuesswork) } };
}

function warningsOn(days: readonly BacktestDay[], sitesLeftOut: number): string[] {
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
  if (short > 0) {
    warnings.push(`The quota was missed on ${short} of the ${days.length} days, for lack of sites or of time.`);
  }
  if (sitesLeftOut > 0) warnings.push(`Sites that are nowhere in the history, ${sitesLeftOut} in all, were left out.`);
  return warnings;
}
