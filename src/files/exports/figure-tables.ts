import { z } from "zod";
import type { Effort, Figures, Yield } from "../../model/figures.js";
import type { CsvCell } from "./csv.js";
import { withRecordColumns } from "./record-columns.js";
import { tableOf, type Column } from "./table.js";

export const breakdownSchema = z.enum(["site", "tag", "field", "crew", "day"]);
export type Breakdown = z.infer<typeof breakdownSchema>;

/** Four decimals, so that a year of rows still adds up to the minute. */
const hours = (seconds: number): number => +(seconds / 3600).toFixed(4);

const EFFORT: Column<Effort>[] = [
  ["runs", ({ runs }) => runs],
  ["stops", ({ stops }) => stops],
  ["hours", ({ seconds }) => hours(seconds)],
  ["kilometres", ({ metres }) => metres && Math.round(metres) / 1000],
];

/** One of the figures' tables. None has a row of totals, which would be summed along with the rest. */
export function figureTable(figures: Figures, by: Breakdown): CsvCell[][] {
  const yields = yieldColumns(figures);
  const groups: Column<Yield & { sites: number }>[] = [["sites", ({ sites }) => sites], ...yields];
  switch (by) {
    case "site": {
      const columns: Column<Figures["sites"][number]>[] = [
        ["id", ({ siteId }) => siteId],
        ["name", ({ name }) => name],
        ...yields,
        ["tags", ({ tags }) => tags.join(", ")],
      ];
      return tableOf(
        figures.sites,
        withRecordColumns(figures.sites, columns, (site) => site),
      );
    }
    case "tag":
      return tableOf(figures.tags, [["tag", ({ tag }) => tag], ...groups]);
    case "field":
      return tableOf(figures.fields, [["field", ({ field }) => field], ["value", ({ value }) => value], ...groups]);
    case "crew":
      return tableOf(figures.crews, [["crew", ({ crewId }) => crewId], ...EFFORT]);
    case "day":
      return tableOf(figures.days, [["date", ({ date }) => date], ...yields]);
  }
}

/** The totals, and then each table that has anything to tell, by the names of their sheets. */
export function figureSheets(figures: Figures): Record<string, CsvCell[][]> {
  const { from, to, totals, warnings, tags } = figures;
  const rows = [...yieldColumns(figures), ...EFFORT].map(([title, cell]) => [title, cell(totals)]);
  const tables = breakdownSchema.options
    .filter((by) => by !== "tag" || tags.some(({ tag }) => tag !== undefined))
    .map((by) => [`By ${by}`, figureTable(figures, by)] as const)
    .filter(([, table]) => table.length > 1);
  return {
    Totals: [["figure", "value"], ["from", from], ["to", to], ...rows, ...warnings.map((warning) => ["note", warning])],
    ...Object.fromEntries(tables),
  };
}

function yieldColumns({ unit, totals }: Figures): Column<Yield>[] {
  const collected: Column<Yield>[] = [
    [unit ? `amount (${unit})` : "amount", ({ amount }) => amount],
    ["visits", ({ visits }) => visits],
  ];
  const done: Column<Yield>[] = [
    ["jobs", ({ jobs }) => jobs],
    ["job hours", ({ jobSeconds }) => hours(jobSeconds)],
  ];
  if (totals.jobs === 0) return collected;
  return totals.visits === 0 ? done : [...collected, ...done];
}
