import type { Plan } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import type { Comparison } from "../../simulation/compare.js";
import type { Simulation } from "../../simulation/simulate.js";
import type { Bar, Estimate, Summary } from "../../simulation/summary.js";
import { amount, counted, duration, percent, stopwatch } from "./figures.js";
import { goalLine, quotaLine } from "./plan-view.js";
import { table } from "./table.js";

const LONGEST_BAR = 40;
const FALLING_SHORT_NOTE =
  "A method that ends further short of the quota does less work, so its time is not like for like.";

/** A simulation for a person: its figures, a histogram, and the comparison if there is one. */
export function simulationView(problem: Problem, plan: Plan, simulation: Simulation): string {
  const { days, seconds, percentiles, chanceOfQuota, meanShortfall, histogram, comparison } = simulation;
  const spread = Object.entries(percentiles).map(([name, time]) => `${name} ${stopwatch(time)}`);
  const summary = [
    goalLine(problem),
    `Mean of ${counted(days, "day")}: ${duration(seconds.mean)} ± ${duration(marginOf(seconds))} (95% confidence).`,
    `The plan's forecast: ${duration(plan.forecast.expectedSeconds)}.`,
    `Percentiles: ${spread.join(", ")}.`,
    quotaLine(chanceOfQuota, meanShortfall),
  ];
  const compared = comparison === undefined ? [] : comparisonBlocks(plan, simulation, comparison);
  return [summary.join("\n"), histogramTable(histogram), ...compared].join("\n\n");
}

function histogramTable(bars: readonly Bar[]): string {
  const tallest = Math.max(...bars.map(({ share }) => share));
  return table(bars, [
    { title: "from", cell: ({ fromSeconds }) => stopwatch(fromSeconds) },
    { title: "to", cell: ({ toSeconds }) => stopwatch(toSeconds) },
    { title: "days", cell: ({ share }) => percent(share) },
    { title: "", align: "left", cell: ({ share }) => "#".repeat(Math.round((LONGEST_BAR * share) / tallest)) },
  ]);
}

function comparisonBlocks(plan: Plan, own: Summary, { rivals, adaptiveOptimumSeconds }: Comparison): string[] {
  const shareOfOwn = (seconds: number): number => seconds / (own.seconds.mean || 1);
  const rows: (Summary & { method: string; extraSeconds?: Estimate })[] = [
    { ...own, method: plan.strategy },
    ...rivals,
  ];
  const comparison = table(rows, [
    { title: "on the same days", align: "left", cell: ({ method }) => method },
    { title: "mean", cell: ({ seconds }) => stopwatch(seconds.mean) },
    { title: "p90", cell: ({ percentiles }) => stopwatch(percentiles.p90) },
    { title: "quota met", cell: ({ chanceOfQuota }) => percent(chanceOfQuota) },
    { title: "short by", cell: ({ meanShortfall }) => (meanShortfall > 0 ? amount(meanShortfall) : "") },
    {
      title: `against ${plan.strategy}`,
      cell: ({ extraSeconds: extra }) =>
        extra ? `${signed(shareOfOwn(extra.mean))} ± ${(100 * shareOfOwn(marginOf(extra))).toFixed(1)}%` : "",
    },
  ]);
  const savesByFallingShort = rivals.some(
    ({ seconds, meanShortfall }) => seconds.mean < own.seconds.mean && meanShortfall > own.meanShortfall,
  );
  const blocks = savesByFallingShort ? [comparison, FALLING_SHORT_NOTE] : [comparison];
  if (!adaptiveOptimumSeconds) return blocks;
  // The sampling error can be larger than the gap. An exact forecast has none, unless it was made for other days.
  const { method, expectedSeconds } = plan.forecast;
  const isExact = method === "exact" && Math.abs(expectedSeconds - own.seconds.mean) <= marginOf(own.seconds);
  const ownSeconds = isExact ? expectedSeconds : own.seconds.mean;
  const optimum = `The best policy that may re-route after every stop takes ${duration(adaptiveOptimumSeconds)}.`;
  return [
    ...blocks,
    `${optimum}\nThe adaptivity gap of this plan: ${signed(ownSeconds / adaptiveOptimumSeconds - 1)}.`,
  ];
}

function marginOf({ mean, high }: Estimate): number {
  return high - mean;
}

function signed(share: number): string {
  const tenths = Math.round(1000 * share);
  return `${tenths < 0 ? "-" : "+"}${(Math.abs(tenths) / 10).toFixed(1)}%`;
}
