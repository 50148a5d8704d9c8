import { hasDaysAhead, type Priced } from "../../horizon/look-ahead.js";
import type { Problem } from "../../model/problem.js";
import type { Context } from "../context.js";
import type { PlanInHand } from "../plans/frozen.js";
import { SHORT_WORK_SITES } from "../threads/lanes.js";
import { situationOf, type Makings } from "./situation-of.js";

/** Turns what the service knows of dates and weeks into numbers in the problem, which then says everything. */
export async function priceProblem(
  context: Context,
  { request, signal }: PlanInHand,
  problem: Problem,
  makings: Makings,
): Promise<Priced> {
  const situation = await situationOf(context, problem, makings);
  if (!hasDaysAhead(situation)) return { problem, warnings: [] };
  const lane = problem.sites.length <= SHORT_WORK_SITES ? "short" : "medium";
  return context.threads.run("lookAhead", { situation, effort: request.effort }, { lane, signal });
}
