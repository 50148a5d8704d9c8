import type { PlanOptions } from "../../../src/model/plan-options.js";
import { measure, ratioOf } from "../measure.js";
import { nameOf, problemFrom } from "../problems.js";
import { dayCell, printHead, printRow } from "../table.js";

const OTHERS: Record<string, PlanOptions> = {
  quick: { effort: "quick" },
  thorough: { effort: "thorough" },
  "limit 1 s": { timeLimitSeconds: 1 },
  "limit 3 s": { timeLimitSeconds: 3 },
};

export function effortSection(seed: number): void {
  const note = "The expected day at the normal effort, and the others' as a multiple of it.";
  printHead("Effort and time limit", note, ["problem", "normal", ...Object.keys(OTHERS)]);
  for (const kind of ["bins", "jackpots", "on the spot"] as const) {
    const recipe = { kind, sites: 300, layout: "clustered", seed } as const;
    const problem = problemFrom(recipe);
    const normal = measure(problem, "best");
    const others = Object.values(OTHERS).map((options) => measure(problem, "best", options));
    // Two decimals, to show how closely a limit is kept.
    const cells = others.map((other) => `${ratioOf(other, normal).toFixed(3)} (${other.planningSeconds.toFixed(2)} s)`);
    printRow([nameOf(recipe), dayCell(normal), ...cells]);
  }
}
