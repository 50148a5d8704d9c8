import type { Effort } from "../model/plan-options.js";
import type { Plan } from "../model/plan.js";
import type { Problem } from "../model/problem.js";
import type { Sampling } from "../planner/forecast/simulated-days.js";
import type { DayRecord } from "../planner/forecast/simulated-record.js";
import { simulatedForecast } from "../planner/forecast/simulated.js";
import { instanceOf } from "../planner/instance.js";
import { adaptiveOptimum } from "../planner/bounds/adaptive-optimum.js";
import { MOST_PAPER_SITES } from "../planner/paper/paper-tour.js";
import { plan } from "../planner/plan.js";
import { baselinePlan } from "../planner/strategies/baseline-plan.js";
import { estimateOf, summaryOf, type Estimate, type Summary } from "./summary.js";

const METHODS = ["best", "paper", "means", "greedy"] as const;

export interface Rival extends Summary {
  method: (typeof METHODS)[number];
  /** How much longer it took than the simulated plan, day by day. Pairing the days narrows the interval. */
  extraSeconds: Estimate;
}

export interface Comparison {
  /** The plan of each method but the simulated plan's own, on the same days. */
  rivals: Rival[];
  /** The exact expected seconds of the best policy that may re-route after every stop. Small problems only. */
  adaptiveOptimumSeconds?: number;
}

export function compare(
  problem: Problem,
  own: { strategy: Plan["strategy"]; record: DayRecord },
  { days, seed, effort }: Sampling & { effort?: Effort },
): Comparison {
  const canPlan = (method: Rival["method"]): boolean => method !== "paper" || problem.sites.length <= MOST_PAPER_SITES;
  const rivals = METHODS.filter((method) => method !== own.strategy && canPlan(method)).map((method): Rival => {
    const { tours } =
      method === "best" || method === "paper"
        ? plan(problem, { strategy: method, seed, effort })
        : baselinePlan(problem, method, { seed, effort });
    const record = simulatedForecast(problem, tours, { days, seed }).days;
    const extraSeconds = estimateOf(record.seconds.map((seconds, day) => seconds - own.record.seconds[day]));
    return { method, ...summaryOf(record), extraSeconds };
  });
  const adaptiveOptimumSeconds = adaptiveOptimum(instanceOf(problem));
  return { rivals, ...(adaptiveOptimumSeconds !== undefined && { adaptiveOptimumSeconds }) };
}
