import { hardProblems } from "../hard-problems.js";
import { measure } from "../measure.js";
import { printHead, printRow } from "../table.js";

const LIMIT_SECONDS = 5;

export function limitsSection(seed: number): void {
  const note = "The time to plan. In brackets, the longest wait for a word of progress.";
  printHead("Hard problems", note, ["problem", "normal", "quick", `a limit of ${LIMIT_SECONDS} s`]);
  for (const [name, problem] of Object.entries(hardProblems(seed))) {
    const runs = [{}, { effort: "quick" } as const, { timeLimitSeconds: LIMIT_SECONDS }].map((options) =>
      measure(problem, "best", options),
    );
    printRow([name, ...runs.map((run) => `${run.planningSeconds.toFixed(1)} s (${run.silentSeconds.toFixed(1)} s)`)]);
  }
}
