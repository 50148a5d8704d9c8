import { vanProblems } from "../hard-problems.js";
import { measure, type Measurement } from "../measure.js";
import { dayCell, printHead, printRow, ratioCell } from "../table.js";

export function vansSection(seed: number): void {
  const note =
    "The vans' expected seconds in all by `best`, and from means as a multiple of them. Both get the same effort and " +
    "the best unloading rule for their order. After each come the amount and the required stops that are missed on average.";
  printHead("Five vans that unload, on 1,000 sites", note, ["problem", "unloadings", "best", "means"]);
  const missed = ({ forecast, missedStops }: Measurement): string =>
    `${forecast.expectedShortfall.toFixed(1)}, ${missedStops.toFixed(1)}`;
  for (const [name, problem] of Object.entries(vanProblems(seed))) {
    const [best, means] = [measure(problem, "best"), measure(problem, "means")];
    const unloadings = (best.forecast.expectedUnloadings ?? 0).toFixed(1);
    printRow([name, unloadings, `${dayCell(best)}, ${missed(best)}`, `${ratioCell(means, best)}, ${missed(means)}`]);
  }
}
