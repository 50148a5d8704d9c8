import type { Problem } from "../../model/problem.js";
import { roadCacheOf } from "../../store/road-cache.js";
import type { ResolvedProblem } from "../../travel/problem-on-roads.js";
import type { RequestedProblem } from "../../travel/requested-travel.js";
import { resolveTravel } from "../../travel/resolve-travel.js";
import type { Context } from "../context.js";
import type { PlanRequest } from "./plan-request.js";

/** A plan that a worker has taken up. */
export interface PlanInHand {
  id: string;
  request: PlanRequest;
  date: string;
  startsAt: Date;
  /** Aborts when the plan is cancelled, or the process must stop. */
  signal: AbortSignal;
}

/** What freezing a plan gives. */
export interface Frozen extends ResolvedProblem {
  distributionsVersion?: number;
  /** For the rest of a run: when that begins. */
  startsAt?: Date;
  /** For the rest of a run: the sites at which its crews stand. */
  fromSiteIds?: string[];
  /** For the rest of a run to which sites were added or closed: its whole day from here on. */
  dayProblem?: Problem;
}

/** Asks the operator's road engine, if the problem names one. */
export function onRoads(
  context: Context,
  { request, signal }: PlanInHand,
  problem: RequestedProblem,
): Promise<ResolvedProblem> {
  const cache = roadCacheOf(context.db, request.depotId, context.now());
  return resolveTravel(problem, { engines: context.engines ?? {}, cache, signal });
}
