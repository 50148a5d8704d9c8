import type { PlanRequest } from "../../store/plans/plan-request.js";
import { roadCacheOf } from "../../store/road-cache.js";
import type { ResolvedProblem } from "../../travel/problem-on-roads.js";
import type { RequestedProblem } from "../../travel/requested-travel.js";
import { resolveTravel } from "../../travel/resolve-travel.js";
import type { Context } from "../context.js";

/** A plan that a worker has taken up. */
export interface PlanInHand {
  id: string;
  request: PlanRequest;
  date: string;
  startsAt: Date;
  /** Aborts when the plan is cancelled, or the process must stop. */
  signal: AbortSignal;
}

/** Asks the operator's road engine, if the problem names one. */
export function onRoads(
  context: Context,
  { request, signal }: Pick<PlanInHand, "request" | "signal">,
  problem: RequestedProblem,
): Promise<ResolvedProblem> {
  const cache = roadCacheOf(context.db, request.depotId, context.now());
  return resolveTravel(problem, { engines: context.engines ?? {}, cache, signal });
}
