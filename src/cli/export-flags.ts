import { Option, type Command } from "commander";
import { planFormatSchema, type PlanFormat } from "../files/exports/format-names.js";
import { LANGUAGES, type Language } from "../messages/languages.js";
import type { Plan } from "../model/plan.js";
import { DEFAULT_START_TIME, type HistoryFlags } from "./history-flags.js";
import type { ProblemFile } from "./problem-file.js";

export interface ExportFlags {
  format?: PlanFormat | "vroom";
  crew?: string;
  language?: Language;
}

export function addExportFlags(command: Command): Command {
  const format = new Option(
    "--format <format>",
    "print the plan as a file of this kind; html is a sheet to print, vroom answers a request to VROOM",
  );
  const crew = new Option("--crew <id>", "with --format: this crew's tour alone").implies({ format: "csv" });
  const language = new Option("--language <language>", "the language of the sheet").implies({ format: "html" });
  return command
    .addOption(format.choices([...planFormatSchema.options, "vroom"]).conflicts("json"))
    .addOption(crew.conflicts("json"))
    .addOption(language.choices(LANGUAGES).conflicts("json"));
}

/** A plan from a sites file has a clock, which needs no real date or time zone. A problem file has none. */
export async function exportedPlan(
  format: PlanFormat,
  { problem, details }: ProblemFile,
  plan: Plan,
  flags: ExportFlags & HistoryFlags & { date?: string },
): Promise<string> {
  // Loaded only here, so that other plans start sooner.
  const { PLAN_FORMATS } = await import("../files/exports/plan-formats.js");
  const at = new Date(`2000-01-01T${flags.startTime ?? DEFAULT_START_TIME}Z`);
  const start = flags.sites === undefined ? undefined : { at, timeZone: "UTC" };
  return PLAN_FORMATS[format].write({
    problem,
    plan,
    details,
    start,
    depotName: problem.depot.name,
    date: flags.date,
    crewId: flags.crew,
    language: flags.language,
  });
}
