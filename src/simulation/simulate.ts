import { z } from "zod";
import { crewsOf } from "../model/crews.js";
import { InputError } from "../model/input-error.js";
import { parseProblem } from "../model/parse-problem.js";
import { parse } from "../model/parse.js";
import { effortSchema, seedSchema } from "../model/plan-options.js";
import { planSchema, type Plan } from "../model/plan.js";
import type { Problem } from "../model/problem.js";
import { simulatedForecast } from "../planner/forecast/simulated.js";
import { compare, type Comparison } from "./compare.js";
import { histogramOf, summaryOf, type Bar, type Summary } from "./summary.js";

export const DEFAULT_DAYS = 10_000;

export const simulateOptionsSchema = z.strictObject({
  days: z.int().min(2).max(1_000_000).optional(),
  seed: seedSchema.optional().describe("Default 1. Under one seed, all plans for a problem meet the same days."),
  compare: z.boolean().optional().describe("Also make and play the plans of other methods."),
  effort: effortSchema.optional().describe("For the plans that are made to compare."),
});

export type SimulateOptions = z.infer<typeof simulateOptionsSchema>;

export interface Simulation extends Summary {
  days: number;
  seed: number;
  histogram: Bar[];
  /** Given where `compare` was asked for. */
  comparison?: Comparison;
}

/**
 * Plays a plan through seeded days, with crews that do just what `nextStep` says. The problem may be another than the
 * plan was made for, with other distributions, as long as it has the plan's sites and crews.
 */
export function simulate(problem: Problem, plan: Plan, options: SimulateOptions = {}): Simulation {
  const { days = DEFAULT_DAYS, seed = 1, effort, compare: isCompared } = parse(simulateOptionsSchema, options);
  const checked = parseProblem(problem);
  const { tours, strategy } = parsePlanFor(checked, plan);
  const record = simulatedForecast(checked, tours, { days, seed }).days;
  return {
    days,
    seed,
    ...summaryOf(record),
    histogram: histogramOf(record.seconds),
    ...(isCompared && { comparison: compare(checked, { strategy, record }, { days, seed, effort }) }),
  };
}

/** Checks a plan's shape, and that the problem can drive it. */
export function parsePlanFor(problem: Problem, input: unknown): Plan {
  const plan = parse(planSchema, input);
  const freeCrews = new Set(crewsOf(problem).map(({ id }) => id));
  const freeSites = new Set(problem.sites.map(({ id }) => id));
  const use = (free: Set<string>, id: string, field: string): void => {
    if (!free.delete(id))
      throw new InputError({ field, message: `"${id}" is not in the problem, or is planned twice` });
  };
  plan.tours.forEach(({ crewId, stops }, tour) => {
    use(freeCrews, crewId, `tours[${tour}].crewId`);
    stops.forEach(({ siteId }, stop) => use(freeSites, siteId, `tours[${tour}].stops[${stop}].siteId`));
  });
  return plan;
}
