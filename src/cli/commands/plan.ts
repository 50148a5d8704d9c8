import type { Command, Option } from "commander";
import type { Planner } from "../../files/vroom/whole-jobs.js";
import { InputError } from "../../model/input-error.js";
import type { PlanOptions } from "../../model/plan-options.js";
import { plan } from "../../planner/plan.js";
import { certified } from "../certified.js";
import { addExportFlags, exportedPlan, type ExportFlags } from "../export-flags.js";
import {
  addHistoryFlags,
  dateFlag,
  HISTORY_HELP_GROUP,
  refuseBesideProblem,
  TRAVEL_FLAGS,
  type HistoryFlags,
} from "../history-flags.js";
import { addPlanFlags, planOptionsFrom, type PlanFlags } from "../plan-flags.js";
import { readProblemFile, type ProblemFile } from "../problem-file.js";
import { withProgressLine } from "../progress-line.js";
import { addTermsFlags, type TermsFlags } from "../terms-flags.js";
import { planView } from "../views/plan-view.js";
import { readingView } from "../views/reading-view.js";
import { printable } from "../views/table.js";

interface Flags extends PlanFlags, HistoryFlags, TermsFlags, ExportFlags {
  date?: string;
  dryRun?: boolean;
  certify?: boolean;
  json?: boolean;
}

/** Of a time limit. The rest is for the certificate. */
const PLANNING_SHARE = 0.4;

export function define(command: Command): void {
  addTermsFlags(addHistoryFlags(command))
    .optionsGroup(HISTORY_HELP_GROUP)
    .option("--date <date>", "the day to plan, from the history before it; default today", dateFlag)
    .option("--dry-run", "show what was understood of the files, and plan nothing");
  const forSitesAlone = [...command.options];
  addExportFlags(addPlanFlags(command))
    .argument("[problem]", "a problem or a request to VROOM as JSON, or - for standard input; or else give --sites")
    .option("--certify", "prove how far from the best possible the plan can be; up to a minute more")
    .option("--json", "print the plan as JSON")
    .action(async (file: string | undefined, flags: Flags) => {
      if (file === undefined && flags.dryRun) return showReadings(flags);
      const options = planOptionsFrom(flags);
      return run(await (file === undefined ? fromSites(flags) : fromFile(file, flags, forSitesAlone)), options, flags);
    });
}

async function run(read: ProblemFile, options: PlanOptions, flags: Flags): Promise<void> {
  const { warnings, vroom } = read;
  const { format } = flags;
  if (format === "vroom" && !vroom) {
    throw new InputError({ field: "--format vroom", message: "answers a request to VROOM, with vehicles and jobs" });
  }
  // The limit is for the whole command, so starting and reading count against it.
  const secondsLeft = (share: number): number | undefined =>
    options.timeLimitSeconds && Math.max(Number.MIN_VALUE, share * (options.timeLimitSeconds - process.uptime()));
  const planner: Planner = (given, share) => {
    const timeLimitSeconds = secondsLeft(share * (flags.certify ? PLANNING_SHARE : 1));
    return withProgressLine("Planning", (onProgress) => plan(given, { ...options, timeLimitSeconds, onProgress }));
  };
  const { problem, plan: found } = vroom?.solve(read.problem, planner) ?? { ...read, plan: planner(read.problem, 1) };
  const made = flags.certify ? certified(problem, found, secondsLeft(1)) : found;
  made.warnings.unshift(...warnings);
  for (const warning of made.warnings) console.error(`warning: ${printable(warning)}`);
  if (format === "vroom") console.log(JSON.stringify(vroom?.answer(problem, made), null, 2));
  else if (format !== undefined) process.stdout.write(await exportedPlan(format, { ...read, problem }, made, flags));
  else console.log(flags.json ? JSON.stringify(made, null, 2) : planView(problem, made));
}

async function showReadings(flags: Flags): Promise<void> {
  const { readFiles } = await import("../read-files.js");
  const files = await readFiles(flags);
  for (const warning of files.warnings) console.error(`warning: ${printable(warning)}`);
  const { readings, sites, observations } = files;
  console.log(flags.json ? JSON.stringify({ readings, sites, observations }, null, 2) : readingView(files));
}

/** A problem says how to travel, and a request to VROOM may leave that to the flags. */
async function fromFile(file: string, flags: Flags, forSites: Option[]): Promise<ProblemFile> {
  const isOfTravel = (option: Option): boolean => TRAVEL_FLAGS.some((name) => name === option.attributeName());
  refuseBesideProblem(
    file,
    forSites.filter((option) => !isOfTravel(option)),
    flags,
  );
  const read = await readProblemFile(file, flags);
  if (!read.vroom) refuseBesideProblem(file, forSites, flags);
  return read;
}

async function fromSites(flags: Flags): Promise<ProblemFile> {
  if (flags.sites === undefined) throw new InputError({ message: "Give a problem file, or --sites FILE" });
  // Loaded only here, so that a problem file does not wait for the readers and the learning.
  const { problemFromHistory } = await import("../problem-from-history.js");
  return problemFromHistory(flags);
}
