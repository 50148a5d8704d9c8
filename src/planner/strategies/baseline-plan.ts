import { parseProblem } from "../../model/parse-problem.js";
import type { PlanOptions } from "../../model/plan-options.js";
import type { Plan } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import { meansOrders } from "../baselines/means.js";
import { oneAfterAnother } from "../baselines/one-after-another.js";
import { completed } from "../construction/complete.js";
import { instanceOf } from "../instance.js";
import { assemble, type Solution } from "../report/assemble.js";
import { undiscerningTours } from "../report/ruled-tours.js";
import { Budget } from "../search/budget.js";
import { stepsFor } from "../search/effort.js";
import { solve } from "../search/solve.js";
import { settingOf, type Setting } from "../setting.js";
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
  const setting = settingOf(instanceOf(parseProblem(problem)));
  const budgetFor = (part: Setting): Budget => Budget.ofSteps(stepsFor(part, effort));
  const solutions = {
    means: () => meansSolution(setting, seed, budgetFor(setting).portion(0.5)),
    greedy: () => withBestRule(setting, completed(setting, [], { homeWeight: 0 })),
    oneAfterAnother: () =>
      withBestRule(
        setting,
        oneAfterAnother(setting, (alone) => solve(alone, seed, budgetFor(alone))[0]),
      ),
  };
  return assemble(setting, "best", solutions[baseline](), seed);
}

export function meansSolution(setting: Setting, seed: number, budget: Budget): Solution {
  const orders = meansOrders(setting, seed, budget);
  return { orders, tours: undiscerningTours(setting, orders) };
}
