import { parseProblem } from "../../model/parse-problem.js";
import type { PlanOptions } from "../../model/plan-options.js";
import type { Plan } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import { meansRoutes } from "../baselines/means.js";
import { oneAfterAnother } from "../baselines/one-after-another.js";
import { completed } from "../construction/complete.js";
import { goalOf } from "../goals/goal-of.js";
import { instanceOf, type Instance, type Route } from "../instance.js";
import { assemble, type Solution } from "../report/assemble.js";
import { Budget } from "../budget.js";
import { stepsFor } from "../search/effort.js";
import { solve } from "../search/solve.js";
import { withBestRule } from "./best.js";

/**
 * - `means`: the best tours with each site at its mean, and every job on them done.
 * - `greedy`: always on to the site with the most mean demand, or jobs, per second.
 * - `oneAfterAnother`: each crew planned alone, with the effort that one crew gets, on what the earlier ones do not need.
 */
export type Baseline = "means" | "greedy" | "oneAfterAnother";

/** A plan made in one of the ways that the default strategy is measured against, with its forecast on the real problem. */
export function baselinePlan(
  problem: Problem,
  baseline: Baseline,
  options: Pick<PlanOptions, "effort" | "seed"> = {},
): Plan {
  const { effort = "normal", seed = 1 } = options;
  const instance = instanceOf(parseProblem(problem));
  const budgetFor = (part: Instance): Budget => Budget.ofSteps(stepsFor(part, effort));
  const budget = budgetFor(instance);
  const planAlone = (alone: Instance): Route => solve(alone, seed, budgetFor(alone))[0];
  const solutions = {
    means: () => meansSolution(instance, seed, budget.portion(0.5)),
    greedy: () => withBestRule(instance, completed(instance, [], { homeWeight: 0 }), budget),
    oneAfterAnother: () => withBestRule(instance, oneAfterAnother(instance, planAlone), budget),
  };
  return assemble(instance, "best", solutions[baseline](), { seed, budget });
}

function meansSolution(instance: Instance, seed: number, budget: Budget): Solution {
  const routes = meansRoutes(instance, seed, budget);
  return { routes, tours: goalOf(instance).undiscerningRules(routes) };
}
