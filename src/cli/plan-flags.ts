import { Option, type Command } from "commander";
import { InputError } from "../model/input-error.js";
import {
  effortSchema,
  paperConstantsSchema,
  planOptionsSchema,
  seedSchema,
  strategySchema,
  type PaperConstants,
  type PlanOptions,
} from "../model/plan-options.js";
import { numberFlag } from "./number-flag.js";

export type PlanFlags = Pick<PlanOptions, "strategy" | "effort" | "seed"> &
  Partial<PaperConstants> & { timeLimit?: number };

export const PAPER_FLAGS = paperConstantsSchema.keyof().options;

/** The flags of every command that makes a plan. */
export function addPlanFlags(command: Command): Command {
  const timeLimit = numberFlag(planOptionsSchema.shape.timeLimitSeconds);
  command
    .optionsGroup("Planning:")
    .addOption(new Option("--strategy <name>", "how to plan; default best").choices(strategySchema.options))
    .addOption(new Option("--effort <level>", "how long to search; default normal").choices(effortSchema.options))
    .option("--seed <n>", "the same seed gives the same result; default 1", numberFlag(seedSchema))
    .option("--time-limit <seconds>", "search for this long, in place of an effort", timeLimit)
    .optionsGroup("The paper's constants, for --strategy paper (each with its default):");
  for (const name of PAPER_FLAGS) {
    const schema = paperConstantsSchema.shape[name];
    command.option(`--${name} <number>`, schema.description ?? "", numberFlag(schema));
  }
  return command.optionsGroup("Options:");
}

export function planOptionsFrom(flags: PlanFlags): PlanOptions {
  const { strategy, effort, seed, timeLimit } = flags;
  const given = PAPER_FLAGS.filter((name) => flags[name] !== undefined);
  if (given.length > 0 && strategy !== "paper") {
    throw new InputError({ field: `--${given[0]}`, message: "is one of the paper's constants: add --strategy paper" });
  }
  const paper = Object.fromEntries(given.map((name) => [name, flags[name]]));
  return { strategy, effort, seed, timeLimitSeconds: timeLimit, ...(given.length > 0 && { paper }) };
}
