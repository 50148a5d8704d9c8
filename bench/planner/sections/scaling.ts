import { measure } from "../measure.js";
import { nameOf, problemFrom } from "../problems.js";
import { dayCell, printHead, printRow, ratioCell, whole } from "../table.js";

const SERIES = [
  { kind: "bins", sites: 1000 },
  { kind: "bins", sites: 3000 },
  { kind: "bins", sites: 10_000 },
  { kind: "on the spot", sites: 10_000 },
] as const;

export function scalingSection(seed: number): void {
  const note = "The town grows and the quota stays. Memory is the peak of the process that runs `best`.";
  printHead("Scaling", note, ["problem", "best", "memory", "paper", "greedy"]);
  for (const step of SERIES) {
    const recipe = { ...step, layout: "clustered", seed } as const;
    const problem = problemFrom(recipe);
    const best = measure(problem, "best");
    const others = (["paper", "greedy"] as const).map((method) => ratioCell(measure(problem, method), best));
    printRow([nameOf(recipe), dayCell(best), `${whole(best.peakMegabytes)} MB`, ...others]);
  }
}
