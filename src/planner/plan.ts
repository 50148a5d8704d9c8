import { parseProblem } from "../model/parse-problem.js";
import { parse } from "../model/parse.js";
import { planOptionsSchema, type PlanOptions } from "../model/plan-options.js";
import type { Plan } from "../model/plan.js";
import type { Problem } from "../model/problem.js";
import { meansRoutes } from "./baselines/means.js";
import { Budget } from "./budget.js";
import { completed } from "./construction/complete.js";
import { instanceFrom, instanceOf, isCertain, type Routes } from "./instance.js";
import { reduced, withoutIdleCapacity } from "./reductions.js";
import { assemble } from "./report/assemble.js";
import { forecastTours } from "./report/forecast-tours.js";
import { outcomeOf, savingOver } from "./report/saving.js";
import { stepsFor } from "./search/effort.js";
import { bestRoutes, withBestRule } from "./strategies/best.js";
import { betterPlan } from "./strategies/better-plan.js";
import { givenRoutes, givenSolution } from "./strategies/given.js";
import { paperSolution, suitsPaper } from "./strategies/paper.js";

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
  const instance = withoutIdleCapacity(instanceOf(parseProblem(problem)));
  const report = inWholePercents(onProgress);
  const between = (from: number, to: number) => (share: number) => report(from + (to - from) * share);
  const secondsSince = (then: number): number => (performance.now() - then) / 1000;
  const budgetFor = (share: number, keptSeconds: number, onSpend?: (used: number) => void): Budget =>
    timeLimitSeconds === undefined
      ? Budget.ofSteps(share * stepsFor(instance, effort), onSpend)
      : Budget.ofSeconds(share * (timeLimitSeconds - secondsSince(began) - keptSeconds), onSpend);
  const budget = budgetFor(1, 0);
  const byHand = givenRoutes(instance);
  if (byHand)
    return assemble(instance, "best", givenSolution(instance, byHand, budget), { seed, budget, onProgress: report });

  const searched = reduced(instance);
  // The far end of a reserve may pass a deadline that the search has left out.
  const fitted = (routes: Routes): Routes =>
    instance.hasDeadlines === searched.hasDeadlines ? routes : completed(instance, routes);

  // Where nothing is uncertain, the best plan is the plan from means.
  const isOwnYardstick = strategy === "best" && isCertain(searched) && !instance.problem.evenDays;
  const means = fitted(meansRoutes(searched, seed, budgetFor(isOwnYardstick ? 0 : MEANS_SHARE, 0, between(0, 0.1))));
  const forecastBegan = performance.now();
  // Under a time limit, ruling and forecasting this plan in full shows how long to keep for the real one.
  const ruledMeans = withBestRule(searched, means, budget);
  const fromMeans = forecastTours(instance, ruledMeans, {
    seed,
    budget,
    meansOnly: timeLimitSeconds === undefined,
    onProgress: between(0.1, 0.15),
  });
  const keptSeconds = 1.3 * secondsSince(forecastBegan);

  const onSearch = between(0.15, 0.9);
  // An even day is as long as each crew's share of the plan from means.
  const evenSeconds = fromMeans.forecast.expectedSeconds / instance.vehicles.length;
  const evened =
    instance.problem.evenDays && instance.vehicles.length > 1 && evenSeconds > 0
      ? instanceFrom({ ...searched, evenSeconds })
      : searched;
  const search = (): Routes => fitted(bestRoutes(evened, seed, budgetFor(1, keptSeconds, onSearch), [means]));
  const solution =
    strategy === "paper"
      ? paperSolution(instance, { paper, onProgress: onSearch })
      : withBestRule(searched, search(), budget);
  const found = assemble(instance, strategy, solution, { seed, budget, onProgress: between(0.9, 0.99) });
  // A thorough plan is never worse than the paper's, and so has its guarantee.
  const triesPaper =
    strategy === "best" && effort === "thorough" && timeLimitSeconds === undefined && suitsPaper(instance);
  const made = triesPaper
    ? betterPlan(instance, found, assemble(instance, strategy, paperSolution(instance, {}), { seed, budget }))
    : found;
  const yardstick = isOwnYardstick ? made : outcomeOf(ruledMeans.tours, fromMeans);
  report(1);
  return { ...made, saving: savingOver(yardstick, made, instance.problem) };
}

/** Passes progress on only when it has grown by a percent. */
function inWholePercents(onProgress?: (share: number) => void): (share: number) => void {
  let reported = -1;
  return (share) => {
    if (Math.floor(100 * share) > reported) onProgress?.((reported = Math.floor(100 * share)) / 100);
  };
}
