import { AVERAGED_DAYS } from "../../backtest/means-problem.js";
import type { BacktestReport, Saving } from "../../model/backtest.js";
import { counted, duration, percent, stopwatch } from "./figures.js";
import { table } from "./table.js";

const CAVEATS: Partial<Record<Saving["verdict"], string>> = {
  even: "That may be luck.",
  unlike: "The two did not bring in as much, so their times cannot be compared.",
  tooThin: "Most of what the crews found had to be guessed, so the history is too thin to tell.",
};

/** A backtest for a person: the hours saved, how the forecasts held, and each day. */
export function backtestView(report: BacktestReport): string {
  const { days, seconds, meansPlanSeconds, savedSecondsBy: parts, fleet } = report;
  const summary = [
    `Replayed ${counted(days.length, "day")}, from ${days[0].date} to ${days[days.length - 1].date}.`,
    `The plans took ${duration(seconds)}. Plans from the means of the last ${AVERAGED_DAYS} days took ${duration(meansPlanSeconds)}.`,
    ...savingLines(report, meansPlanSeconds),
    `The forecast saved ${signed(parts.forecast)}, the order ${signed(parts.order)}, and the rule ${signed(parts.rule)}.`,
    ...(fleet
      ? [
          `On ${counted(fleet.days, "day")}, the fleet's own stops took at least ${duration(fleet.seconds)}. Plans for as much took ${duration(fleet.planSeconds)}.`,
          ...savingLines(fleet, fleet.seconds),
        ]
      : []),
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

function savingLines({ savedHours, savedSecondsPerDay: daily, verdict }: Saving, rivalSeconds: number): string[] {
  const share = rivalSeconds > 0 ? ` (${percent(Math.abs(3600 * savedHours) / rivalSeconds)})` : "";
  const total = `${savedHours < 0 ? "Lost" : "Saved"} ${Math.abs(savedHours).toFixed(1)} hours${share}.`;
  if (!daily) return [total, "That is too few days to tell skill from luck."];
  const interval = `The saving per day is ${signed(daily.mean)} (95% interval: ${signed(daily.low)} to ${signed(daily.high)}).`;
  return [total, [interval, CAVEATS[verdict]].join(" ").trim()];
}

function signed(saved: number): string {
  return `${saved < -0.05 ? "-" : ""}${duration(Math.abs(saved))}`;
}
