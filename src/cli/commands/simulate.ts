import { Option, type Command } from "commander";
import { InputError } from "../../model/input-error.js";
import { plan } from "../../planner/plan.js";
import { DEFAULT_DAYS, parsePlanFor, simulate, simulateOptionsSchema } from "../../simulation/simulate.js";
import { refuseBesideProblem } from "../history-flags.js";
import { readJsonFile } from "../json-file.js";
import { numberFlag } from "../number-flag.js";
import { addPlanFlags, PAPER_FLAGS, planOptionsFrom, type PlanFlags } from "../plan-flags.js";
import { readProblemFile } from "../problem-file.js";
import { withProgressLine } from "../progress-line.js";
import { simulationView } from "../views/simulation-view.js";
import { printable } from "../views/table.js";
import { addWeeksFlags, type WeeksFlags } from "../weeks-flags.js";

interface Flags extends PlanFlags, WeeksFlags {
  plan?: string;
  days?: number;
  compare?: boolean;
  json?: boolean;
}

export function define(command: Command): void {
  const planFile = new Option("--plan <file>", "play this plan, in place of a new one");
  const forWeeksAlone = [...addWeeksFlags(command).options];
  addPlanFlags(command)
    .argument("[problem]", "a problem as JSON, or - for standard input; or else give --weeks and --sites")
    .addOption(planFile.conflicts(["strategy", "timeLimit", ...PAPER_FLAGS]))
    .option(
      "--days <n>",
      `how many days to play; default ${DEFAULT_DAYS}`,
      numberFlag(simulateOptionsSchema.shape.days),
    )
    .option("--compare", "also play the other strategy, a plan from means and a greedy one")
    .option("--json", "print the result as JSON")
    .action((file: string | undefined, flags: Flags) => {
      if (file === undefined) return runWeeks(flags);
      refuseBesideProblem(file, forWeeksAlone, flags);
      return run(file, flags);
    });
}

async function runWeeks(flags: Flags): Promise<void> {
  if (flags.weeks === undefined)
    throw new InputError({ message: "Give a problem file, or --weeks N with --sites FILE" });
  const stray = (["plan", "days", "compare"] as const).find((name) => name in flags);
  if (stray) throw new InputError({ field: `--${stray}`, message: "does not go with --weeks" });
  // Loaded only here, so that a problem file does not wait for the readers and the learning.
  const { simulateWeeks } = await import("../simulate-weeks.js");
  console.log(await simulateWeeks(flags.weeks, flags, planOptionsFrom(flags)));
}

async function run(file: string, flags: Flags): Promise<void> {
  const { days, seed, compare, effort } = flags;
  const options = planOptionsFrom(flags);
  const { problem, warnings } = await readProblemFile(file);
  const played =
    flags.plan === undefined
      ? withProgressLine("Planning", (onProgress) => plan(problem, { ...options, onProgress }))
      : await readJsonFile(flags.plan, (input) => parsePlanFor(problem, input));
  for (const warning of new Set([...warnings, ...played.warnings])) console.error(`warning: ${printable(warning)}`);
  const simulation = simulate(problem, played, { days, seed, compare, effort });
  console.log(flags.json ? JSON.stringify(simulation, null, 2) : simulationView(problem, played, simulation));
}
