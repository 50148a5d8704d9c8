import type { ProblemRequest } from "../../store/plans/plan-request.js";
import type { Frozen } from "../../store/plans/store-frozen.js";
import { parseRequestedProblem } from "../../travel/parse-requested-problem.js";
import type { RequestedProblem } from "../../travel/requested-travel.js";
import { resolveTravel } from "../../travel/resolve-travel.js";
import type { Context } from "../context.js";

/** The problem in a request. Throws an `InputError` unless its parts agree with each other. */
export function problemOf(request: ProblemRequest): RequestedProblem {
  const { strategy, effort, seed, timeLimitSeconds, paper, ...problem } = request;
  return parseRequestedProblem(problem);
}

/** Road times are kept by depot, so for a whole problem the engine is asked afresh. */
export function freezeWholeProblem(
  { engines = {} }: Context,
  request: ProblemRequest,
  signal: AbortSignal,
): Promise<Frozen> {
  return resolveTravel(problemOf(request), { engines, signal });
}
