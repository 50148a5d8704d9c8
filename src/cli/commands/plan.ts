import type { Command } from "commander";
import { plan } from "../../planner/plan.js";
import { addPlanFlags, planOptionsFrom, type PlanFlags } from "../plan-flags.js";
import { readProblemFile } from "../problem-file.js";
import { withProgressLine } from "../progress-line.js";
import { planView } from "../views/plan-view.js";
import { printable } from "../views/table.js";

interface Flags extends PlanFlags {
  json?: boolean;
}

export function define(command: Command): void {
  addPlanFlags(command)
    .argument("<problem>", "a problem as JSON, or - for standard input")
    .option("--json", "print the plan as JSON")
    .action(run);
}

async function run(file: string, flags: Flags): Promise<void> {
  const options = planOptionsFrom(flags);
  const { problem, warnings } = await readProblemFile(file);
  const made = withProgressLine("Planning", (onProgress) => plan(problem, { ...options, onProgress }));
  made.warnings.unshift(...warnings);
  for (const warning of made.warnings) console.error(`warning: ${printable(warning)}`);
  console.log(flags.json ? JSON.stringify(made, null, 2) : planView(problem, made));
}
