import { InvalidArgumentError, Option, type Command } from "commander";
import { z } from "zod";
import { crewSchema, type Crew } from "../model/crew.js";
import { PROBLEM_LIMITS } from "../model/limits.js";
import { parse } from "../model/parse.js";
import { secondsSchema } from "../model/scalars.js";
import { readJsonFile } from "./json-file.js";
import { numberFlag } from "./number-flag.js";

export interface FleetFlags {
  /** How many, or the file that lists them. */
  crews?: number | string;
  shiftHours?: number;
  capacity?: number;
  unloadSeconds?: number;
}

const crewCount = numberFlag(z.int().min(1).max(PROBLEM_LIMITS.crews));
const crewsFileSchema = z.object({ crews: z.array(crewSchema).min(1).max(PROBLEM_LIMITS.crews) });

/** The flags that say who drives a problem that is made from spreadsheets. */
export function addFleetFlags(command: Command): Command {
  const forVans = (flags: string, help: string, schema: z.ZodType<number | undefined>): Option =>
    new Option(flags, help).argParser(numberFlag(schema)).conflicts("complete");
  return command
    .option("--crews <n|file>", "how many crews share the goal, or a JSON file that lists them; default 1", crewsFlag)
    .option("--shift-hours <hours>", "each crew is back after this long", numberFlag(z.number().positive().max(1_000)))
    .addOption(forVans("--capacity <amount>", "what each van holds", crewSchema.shape.capacity))
    .addOption(forVans("--unload-seconds <seconds>", "to empty a van at the depot; default 0", secondsSchema));
}

/** Undefined: no flag speaks of crews. A flag holds for each crew of a file that does not say otherwise. */
export async function crewsFrom({
  crews,
  shiftHours,
  capacity,
  unloadSeconds,
}: FleetFlags): Promise<Crew[] | undefined> {
  const given = Object.entries({ shiftSeconds: shiftHours && shiftHours * 3600, capacity, unloadSeconds }).filter(
    ([, value]) => value !== undefined,
  );
  if (crews === undefined && given.length === 0) return undefined;
  const listed =
    typeof crews === "string"
      ? await readJsonFile(crews, (json) => parse(crewsFileSchema, Array.isArray(json) ? { crews: json } : json).crews)
      : Array.from({ length: crews ?? 1 }, (_, index) => ({ id: String(index + 1) }));
  return listed.map((crew) => ({ ...Object.fromEntries(given), ...crew }));
}

function crewsFlag(text: string): number | string {
  if (text.trim() === "") throw new InvalidArgumentError("It must be a number of crews, or a file.");
  return Number.isNaN(Number(text)) ? text : crewCount(text);
}
