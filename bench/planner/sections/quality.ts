import { writeFileSync } from "node:fs";
import { measure, ratioOf } from "../measure.js";
import { dotPlot, type PlotRow } from "../plot.js";
import { KINDS, nameOf, problemFrom, type Recipe } from "../problems.js";
import { dayCell, meanCell, printHead, printRow, ratioCell } from "../table.js";

const OTHERS = ["paper", "means", "greedy"] as const;
const PLOT = new URL("../../../docs/planner-quality.svg", import.meta.url);

/** Every kind of problem at both sizes and in both layouts, which take turns. */
export function usualRecipes(seed: number): Recipe[] {
  return [200, 1000].flatMap((sites, size) =>
    KINDS.map((kind, index): Recipe => ({ kind, sites, layout: (index + size) % 2 ? "clustered" : "uniform", seed })),
  );
}

/** Seed 1 also draws the docs' plot. */
export function qualitySection(seed: number): void {
  const note = "The expected day by `best`, and the others' as a multiple of it. ≈ marks a simulated figure.";
  printHead("Quality", note, ["problem", "best", ...OTHERS]);
  const rows = usualRecipes(seed).map((recipe): PlotRow => {
    const problem = problemFrom(recipe);
    const best = measure(problem, "best");
    const others = OTHERS.map((method) => measure(problem, method));
    printRow([nameOf(recipe), dayCell(best), ...others.map((other) => ratioCell(other, best))]);
    return { label: nameOf(recipe), ratios: others.map((other) => ratioOf(other, best)) };
  });
  printRow(["mean", "", ...OTHERS.map((_, method) => meanCell(rows.map(({ ratios }) => ratios[method])))]);
  if (seed === 1) writeFileSync(PLOT, dotPlot(OTHERS, rows));
}
