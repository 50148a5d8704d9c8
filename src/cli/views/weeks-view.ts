import type { Goal } from "../../model/goal.js";
import type { PlayedWeeks, Totals } from "../../weeks/compare-weeks.js";
import { amount, counted } from "./figures.js";
import { table } from "./table.js";

const LONGEST_BAR = 30;
const HEIGHTS = " ▁▂▃▄▅▆▇█";

const PLOTS: [title: string, figureOf: (totals: Totals) => number][] = [
  ["Hours", ({ seconds }) => seconds / 3600],
  ["Overflow", ({ lost }) => lost],
  ["Contracts and jobs that became late", ({ late }) => late],
];

/** The weeks for a person: each method's totals, and a plot of each figure that is not 0 throughout. */
export function weeksView(goal: Goal, played: PlayedWeeks[]): string {
  const { weeks } = played[0];
  const totals = table(played, [
    { title: `${counted(weeks.length, "week")} from ${weeks[0].from}`, align: "left", cell: nameOf },
    { title: "hours", cell: ({ total }) => amount(total.seconds / 3600) },
    { title: goal.kind === "collect" ? "collected" : "jobs done", cell: ({ total }) => amount(total.achieved) },
    { title: "overflow", cell: ({ total }) => amount(total.lost) },
    { title: "late", cell: ({ total }) => amount(total.late) },
    { title: "short of quota", cell: ({ total }) => (goal.quota > 0 ? amount(total.shortfall) : "") },
  ]);
  const plots = PLOTS.filter(([, figureOf]) => played.some(({ total }) => figureOf(total) > 0));
  return [totals, ...plots.map(([title, figureOf]) => plot(title, figureOf, played))].join("\n\n");
}

function plot(title: string, figureOf: (totals: Totals) => number, played: PlayedWeeks[]): string {
  const most = Math.max(...played.map(({ total }) => figureOf(total)));
  const mostInAWeek = Math.max(...played.flatMap(({ weeks }) => weeks.map(figureOf)));
  const heightOf = (week: Totals): string => HEIGHTS[Math.ceil(((HEIGHTS.length - 1) * figureOf(week)) / mostInAWeek)];
  return table(played, [
    { title, align: "left", cell: nameOf },
    { title: "by week", align: "left", cell: ({ weeks }) => `|${weeks.map(heightOf).join("")}|` },
    { title: "in all", cell: ({ total }) => amount(figureOf(total)) },
    { title: "", align: "left", cell: ({ total }) => "#".repeat(Math.round((LONGEST_BAR * figureOf(total)) / most)) },
  ]);
}

function nameOf({ method, overflowSecondsPerUnit: price }: PlayedWeeks): string {
  if (method !== "prices") return method === "fixedRounds" ? "fixed rounds" : "rule of thumb";
  return price === undefined ? "quotaroute" : `quotaroute, overflow at ${amount(price)} s`;
}
