import { AVERAGED_DAYS } from "../../backtest/means-problem.js";
import type { BacktestReport } from "../../backtest/report.js";
import { counted, duration, percent, stopwatch } from "./figures.js";
import { table } from "./table.js";

/** A backtest for a person: the hours saved, how the forecasts held, and each day. */
export function backtestView(report: BacktestReport): string {
  const { days, seconds, meansPlanSeconds, savedHours, savedSecondsPerDay: daily } = report;
  const share = percent(Math.abs(1 - seconds / meansPlanSeconds) || 0);
  const signed = (saved: number): string => `${saved < 0 ? "-" : ""}${duration(Math.abs(saved))}`;
  const summary = [
    `Replayed ${counted(days.length, "day")}, from ${days[0].date} to ${days[days.length - 1].date}.`,
    `The plans took ${duration(seconds)}. Plans from the means of the last ${AVERAGED_DAYS} days took ${duration(meansPlanSeconds)}.`,
    `${savedHours < 0 ? "Lost" : "Saved"} ${Math.abs(savedHours).toFixed(1)} hours (${share}).`,
    daily
      ? `The saving per day is ${signed(daily.mean)} (95% interval: ${signed(daily.low)} to ${signed(daily.high)}).`
      : "That is too few days to tell skill from luck.",
    `The forecasts came to ${report.forecastToReal.toFixed(2)} of the real time.`,
    `${percent(report.withinP50)} of days ended within their P50, and ${percent(report.withinP90)} within their P90.`,
  ];
  const rows = table(days, [
    { title: "date", align: "left", cell: ({ date }) => date },
    { title: "forecast", cell: ({ forecast }) => stopwatch(forecast.expectedSeconds) },
    { title: "P90", cell: ({ forecast }) => stopwatch(forecast.p90Seconds) },
    { title: "real", cell: ({ plan }) => stopwatch(plan.seconds) },
    { title: "visits", cell: ({ plan }) => `${plan.visits}` },
    { title: "means plan", cell: ({ meansPlan }) => stopwatch(meansPlan.seconds) },
    { title: "", align: "left", cell: ({ plan }) => (plan.shortfall > 0 ? "short of the quota" : "") },
  ]);
  return `${summary.join("\n")}\n\n${rows}`;
}
