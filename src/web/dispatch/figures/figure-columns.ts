import type { Effort, Figures, Yield } from "../../../model/figures.js";
import { amount, count } from "../../words/amounts.js";
import { duration } from "../../words/times.js";

/** A figure's name, and how it is put in words. The totals and the tables share them. */
export type Figure<Row> = [title: string, words: (row: Row) => string];

/** Amounts, jobs, or both: whichever the depot has. */
export function yieldFigures({ unit, totals }: Figures): Figure<Yield>[] {
  const collected: Figure<Yield>[] = [
    ["Collected", (row) => amount(row.amount, unit)],
    ["Visits", ({ visits }) => count(visits)],
  ];
  const done: Figure<Yield>[] = [
    ["Jobs done", ({ jobs }) => count(jobs)],
    ["Time on jobs", ({ jobSeconds }) => duration(jobSeconds)],
  ];
  return [...(totals.visits > 0 ? collected : []), ...(totals.jobs > 0 ? done : [])];
}

export function effortFigures({ totals }: Figures): Figure<Effort>[] {
  if (totals.runs === 0) return [];
  const distance: Figure<Effort> = [
    "Distance",
    ({ metres }) => (metres === undefined ? "" : amount(Math.round(metres / 100) / 10, "km")),
  ];
  return [
    ["Runs", ({ runs }) => count(runs)],
    ["Stops", ({ stops }) => count(stops)],
    ["Crew time", ({ seconds }) => duration(seconds)],
    ...(totals.metres === undefined ? [] : [distance]),
  ];
}
