import { parseProblem } from "../model/parse-problem.js";
import { parse } from "../model/parse.js";
import { planOptionsSchema, type PlanOptions } from "../model/plan-options.js";
import type { Plan } from "../model/plan.js";
import type { Problem } from "../model/problem.js";
import { instanceOf } from "./instance.js";
import { toSearch } from "./out-of-reach.js";
import { assemble } from "./report/assemble.js";
import { expectationOf } from "./report/forecast-tours.js";
import { Budget } from "./search/budget.js";
import { stepsFor } from "./search/effort.js";
import { settingOf } from "./setting.js";
import { isCertain } from "./sketch/appraisal.js";
import { meansSolution } from "./strategies/baseline-plan.js";
import { bestSolution } from "./strategies/best.js";
import { paperSolution } from "./strategies/paper.js";

/** This share of the effort goes to the plan from means, which is both a yardstick and a start. */
const MEANS_SHARE = 0.1;

/**
 * Plans one fixed order of stops for each crew. It runs on the calling thread, for up to some seconds.
 * Throws an `InputError` that names the field if the problem or an option is at fault.
 */
export function plan(problem: Problem, options: PlanOptions = {}): Plan {
  const began = performance.now();
  const { onProgress, ...given } = options;
  const { strategy = "best", effort = "normal", seed = 1, timeLimitSeconds, paper } = parse(planOptionsSchema, given);
  const setting = settingOf(instanceOf(parseProblem(problem)));
  const searched = toSearch(setting);
  const report = inWholePercents(onProgress);
  const secondsSince = (then: number): number => (performance.now() - then) / 1000;
  const budgetFor = (share: number, keptSeconds: number, onSpend: (used: number) => void): Budget =>
    timeLimitSeconds === undefined
      ? Budget.ofSteps(share * stepsFor(setting, effort), onSpend)
      : Budget.ofSeconds(share * (timeLimitSeconds - secondsSince(began) - keptSeconds), onSpend);

  // Where nothing is uncertain, the best plan is the plan from means.
  const isOwnYardstick = strategy === "best" && isCertain(searched);
  const meansBudget = budgetFor(isOwnYardstick ? 0 : MEANS_SHARE, 0, (used) => report(MEANS_SHARE * used));
  const means = meansSolution(searched, seed, meansBudget);
  const assemblyBegan = performance.now();
  // Under a time limit, assembling this plan in full shows how long to keep for assembling the real one.
  const meansForecast =
    timeLimitSeconds === undefined
      ? expectationOf(setting, means.orders, means.tours, seed)
      : assemble(setting, strategy, means, seed).forecast;

  const reportRest = (used: number): void => report(MEANS_SHARE + (0.99 - MEANS_SHARE) * used);
  const solution =
    strategy === "paper"
      ? paperSolution(setting, { paper, onProgress: reportRest })
      : bestSolution(searched, seed, budgetFor(1, 1.3 * secondsSince(assemblyBegan), reportRest), [means.orders]);
  const made = assemble(setting, strategy, solution, seed);
  const yardstick = isOwnYardstick ? made.forecast : meansForecast;
  report(1);
  return {
    ...made,
    saving: {
      meansPlanSeconds: yardstick.expectedSeconds,
      meansPlanShortfall: yardstick.expectedShortfall,
      seconds: yardstick.expectedSeconds - made.forecast.expectedSeconds,
    },
  };
}

/** Passes progress on only when it has grown by a percent. */
function inWholePercents(onProgress?: (share: number) => void): (share: number) => void {
  let reported = -1;
  return (share) => {
    if (Math.floor(100 * share) > reported) onProgress?.((reported = Math.floor(100 * share)) / 100);
  };
}
