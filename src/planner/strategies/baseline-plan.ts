import { parseProblem } from "../../model/parse-problem.js";
import type { PlanOptions } from "../../model/plan-options.js";
import type { Plan } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import type { TourRules } from "../../rules/itinerary.js";
import { meansRoutes } from "../baselines/means.js";
import { oneAfterAnother } from "../baselines/one-after-another.js";
import { completed } from "../construction/complete.js";
import { goalOf } from "../goals/goal-of.js";
import { instanceOf, type Instance, type Route, type Routes } from "../instance.js";
import { assemble, type Solution } from "../report/assemble.js";
import { Budget } from "../budget.js";
import { stepsFor } from "../search/effort.js";
import { solve } from "../search/solve.js";
import { withBestRule } from "./best.js";

/**
 * - `means`: the best tours with each site at its mean, under the same rule as any other plan.
 * - `meansWithoutRule`: those tours as an ordinary solver's are driven, with every job on them done.
 * - `greedy`: always on to the site with the most mean demand, or jobs, per second.
 * - `oneAfterAnother`: each crew planned alone, with the effort that one crew gets, on what the earlier ones do not need.
 */
export type Baseline = "means" | "meansWithoutRule" | "greedy" | "oneAfterAnother";

type BaselineOptions = Pick<PlanOptions, "effort" | "seed" | "timeLimitSeconds">;

/** A plan made in one of the ways that the default strategy is measured against, with its forecast on the real problem. */
export function baselinePlan(problem: Problem, baseline: Baseline, options: BaselineOptions = {}): Plan {
  const { seed = 1 } = options;
  const instance = instanceOf(parseProblem(problem));
  const budget = budgetFor(instance, options);
  const planAlone = (alone: Instance): Route => solve(alone, seed, budgetFor(alone, options))[0];
  const solutions = {
    means: () => withBestRule(instance, meansRoutes(instance, seed, budget), budget),
    meansWithoutRule: () => withoutRule(instance, meansRoutes(instance, seed, budget)),
    greedy: () => withBestRule(instance, completed(instance, [], { homeWeight: 0 }), budget),
    oneAfterAnother: () => withBestRule(instance, oneAfterAnother(instance, planAlone), budget),
  };
  return assemble(instance, "best", solutions[baseline](), { seed, budget });
}

/** The tours of both plans from means, from one search and with no forecast. */
export function meansTours(
  problem: Problem,
  options: BaselineOptions,
): Record<"withRule" | "withoutRule", TourRules[]> {
  const instance = instanceOf(parseProblem(problem));
  const budget = budgetFor(instance, options);
  const routes = meansRoutes(instance, options.seed ?? 1, budget);
  return { withRule: withBestRule(instance, routes, budget).tours, withoutRule: withoutRule(instance, routes).tours };
}

/** All that the default strategy gets. */
function budgetFor(instance: Instance, { effort = "normal", timeLimitSeconds }: BaselineOptions): Budget {
  return timeLimitSeconds === undefined
    ? Budget.ofSteps(stepsFor(instance, effort))
    : Budget.ofSeconds(timeLimitSeconds);
}

function withoutRule(instance: Instance, routes: Routes): Solution {
  return { routes, tours: goalOf(instance).undiscerningRules(routes) };
}
