import { certifyOptionsSchema, type Certificate, type CertifyOptions } from "../../../model/certificate.js";
import { parseProblem } from "../../../model/parse-problem.js";
import { parse } from "../../../model/parse.js";
import type { Plan } from "../../../model/plan.js";
import type { Problem } from "../../../model/problem.js";
import { Budget } from "../../budget.js";
import { byDayLevel } from "./day-levels.js";
import { indexBound } from "./index-bound.js";
import { relaxationOf, type Relaxation } from "./relaxation.js";
import { treeBound } from "./tree-bound.js";
import { canWalk, walkBound } from "./walk/walk-bound.js";

/** The tree bound's share of that, where the walk bound follows it. */
const TREE_SHARE = 0.1;
/** Far more than floating point can lose in the sums. */
const ROUNDING = 1e-9;

/**
 * A lower bound on the objective of every policy for `problem`, and the plan's objective over it. Where nothing can be
 * proven, the bound is 0 and the ratio is Infinity. It runs on the calling thread, for up to about a minute.
 */
export function certify(problem: Problem, plan: Plan, options: CertifyOptions = {}): Certificate {
  const { onProgress, ...given } = options;
  const { timeLimitSeconds } = parse(certifyOptionsSchema, given);
  const checked = parseProblem(problem);
  const budget =
    timeLimitSeconds === undefined
      ? Budget.ofSteps(stepsFor(checked.sites.length), onProgress)
      : Budget.ofSeconds(timeLimitSeconds, onProgress);
  const relaxation = relaxationOf(checked, plan);
  const { planSeconds } = relaxation;
  if (planSeconds === 0) return { lowerBoundSeconds: 0, ratio: 1 };

  let bound = relaxation.sunkSeconds;
  byDayLevel(relaxation, checked.dayLevel).forEach(({ chance, day }, index, { length }) => {
    bound += chance * bestBound(day, budget.portion(1 / (length - index)));
  });
  onProgress?.(1);
  // A simulated forecast may fall below a bound that is tight.
  const lowerBoundSeconds = Math.min(planSeconds, bound * (1 - ROUNDING));
  return { lowerBoundSeconds, ratio: planSeconds / lowerBoundSeconds };
}

/** Milliseconds for a few sites, 15 seconds for 200, and never much over 30. */
function stepsFor(sites: number): number {
  return Math.min(1e6 * sites ** 2, 5e7 * sites, 2e10);
}

function bestBound(day: Relaxation, budget: Budget): number {
  if (day.size === 0 || budget.used >= 1) return 0;
  const byIndexes = day.goal === "collect" ? 0 : indexBound(day);
  if (!canWalk(day)) return Math.max(0, byIndexes, treeBound(day, budget));
  return Math.max(0, byIndexes, treeBound(day, budget.portion(TREE_SHARE)), walkBound(day, budget));
}
