// What a plan is measured by, and so which policies it is measured against.
import type { Distribution } from "../../../model/distribution.js";
import { InputError } from "../../../model/input-error.js";
import { outcomesOf } from "../../../model/outcomes.js";
import { parse } from "../../../model/parse.js";
import { planSchema, type Plan } from "../../../model/plan.js";
import type { Problem } from "../../../model/problem.js";

/**
 * For any price up to `mostPrice`, a policy's objective is at least its seconds plus price × (shortfall − `allowed`).
 * That covers a shortfall that has a price, and one that comes first: the plan's rivals then fall no shorter than it.
 */
export interface ShortfallTerms {
  mostPrice: number;
  allowed: number;
}

/** An exact forecast may have put amounts on a grid. */
const GRID_ERROR = 0.002;
/** A simulated one is given this many standard errors, at the days that all but huge problems play. */
const FEWEST_DAYS = 1000;
const STANDARD_ERRORS = 3;

export function objectiveOf(problem: Problem, plan: Plan): number {
  const { forecast, tours } = parse(planSchema, plan);
  const ids = new Set(problem.sites.map((site) => site.id));
  const stranger = tours.flatMap((tour) => tour.stops).find((stop) => !ids.has(stop.siteId));
  if (stranger)
    throw new InputError({ field: "plan", message: `stops at ${stranger.siteId}, which the problem lacks` });
  const { expectedSeconds, expectedPriceSeconds = 0, expectedShortfall } = forecast;
  return expectedSeconds + expectedPriceSeconds + (problem.shortfallSecondsPerUnit ?? 0) * expectedShortfall;
}

export function shortfallTermsOf(problem: Problem, plan: Plan): ShortfallTerms {
  const price = problem.shortfallSecondsPerUnit;
  if (price !== undefined) return { mostPrice: price, allowed: 0 };
  return { mostPrice: Infinity, allowed: plan.forecast.expectedShortfall + doubtOfShortfall(problem, plan) };
}

/** How much shorter than forecast the plan may really fall. Allowing for it lowers the bound. */
function doubtOfShortfall(problem: Problem, { forecast }: Plan): number {
  const { quota } = problem.goal;
  const lesser = Math.max(0, Math.min(forecast.expectedShortfall, quota - forecast.expectedShortfall));
  if (forecast.method === "exact") return GRID_ERROR * lesser;
  if (lesser === 0 && isNeverShort(problem)) return 0;
  return STANDARD_ERRORS * (Math.sqrt((quota * lesser) / FEWEST_DAYS) + quota / FEWEST_DAYS);
}

/** Whether a plan that met the quota on the days played meets it on all: nothing that is left to chance can stop it. */
function isNeverShort({ goal, crews = [], sites, dayLevel = 1 }: Problem): boolean {
  const isSure = (amount: Distribution): boolean => outcomesOf(amount).values.length === 1;
  return (
    crews.every((crew) => crew.shiftSeconds === undefined) &&
    sites.every((site) => !site.open && !site.chanceUnavailable) &&
    (goal.kind === "complete" || (isSure(dayLevel) && sites.every((site) => isSure(site.demand ?? 0))))
  );
}
