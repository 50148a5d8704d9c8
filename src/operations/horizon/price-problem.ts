import { hasDaysAhead, type Priced } from "../../horizon/look-ahead.js";
import type { Situation } from "../../horizon/situation.js";
import type { Problem } from "../../model/problem.js";
import type { Context } from "../context.js";
import type { PlanInHand } from "../plans/frozen.js";
import { SHORT_WORK_SITES } from "../threads/lanes.js";
import { situationAlone, situationOf, type Makings } from "./situation-of.js";

/** Turns what the service knows of dates and weeks into numbers in the problem, which then says everything. */
export async function priceProblem(
  context: Context,
  plan: PlanInHand,
  problem: Problem,
  makings: Makings,
): Promise<Priced> {
  return priced(context, plan, await situationOf(context, problem, makings));
}

/**
 * Prices sites that join a day which is already planned, and gives just those. Somebody is waiting, so they are laid
 * out by themselves: with no quota to fill, and with no earlier plan to leave them to.
 */
export async function priceAddedSites(
  context: Context,
  plan: PlanInHand,
  day: Problem,
  makings: Makings,
): Promise<Priced> {
  const ids = new Set(makings.sites.map(({ id }) => id));
  const problem = { ...day, goal: { ...day.goal, quota: 0 }, sites: day.sites.filter(({ id }) => ids.has(id)) };
  return priced(context, plan, await situationAlone(context, problem, makings));
}

async function priced(context: Context, { request, signal }: PlanInHand, situation: Situation): Promise<Priced> {
  const { problem } = situation;
  if (!hasDaysAhead(situation)) return { problem, warnings: [] };
  const lane = problem.sites.length <= SHORT_WORK_SITES ? "short" : "medium";
  return context.threads.run("lookAhead", { situation, effort: request.effort }, { lane, signal });
}
