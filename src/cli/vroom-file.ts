import { notHonoured } from "../files/vroom/not-honoured.js";
import { problemOfRequest } from "../files/vroom/problem-of-request.js";
import { parseVroomRequest } from "../files/vroom/request.js";
import { solutionOf } from "../files/vroom/solution.js";
import { planWholeJobs, type Planned, type Planner } from "../files/vroom/whole-jobs.js";
import { InputError } from "../model/input-error.js";
import { STRAIGHT_LINE_DEFAULTS } from "../model/leg-seconds.js";
import type { Plan } from "../model/plan.js";
import type { Problem } from "../model/problem.js";
import { parseRequestedProblem } from "../travel/parse-requested-problem.js";
import type { RequestedProblem } from "../travel/requested-travel.js";
import { travelFrom, type TravelFlags } from "./history-flags.js";

export interface VroomFile {
  requested: RequestedProblem;
  warnings: string[];
  solve: (problem: Problem, planner: Planner) => Planned;
  answer: (problem: Problem, plan: Plan) => object;
}

/** A request to VROOM as a problem. With no matrix in it, the flags say how to travel. */
export function vroomFileOf(input: unknown, flags: TravelFlags): VroomFile {
  const request = parseVroomRequest(input);
  const problem = problemOfRequest(request);
  const warnings = notHonoured(request);
  const hasMatrix = problem.travel.kind === "matrix";
  if (hasMatrix && (flags.travel ?? flags.speedKmh ?? flags.detourFactor) !== undefined) {
    throw new InputError({ message: "has a matrix of its own: leave out --travel, --speed-kmh and --detour-factor" });
  }
  let travel = hasMatrix ? problem.travel : travelFrom(flags);
  const [{ speed_factor: factor }] = request.vehicles;
  if (travel.kind === "straightLine") {
    travel = { ...travel, speedKmh: (travel.speedKmh ?? STRAIGHT_LINE_DEFAULTS.speedKmh) * factor };
    if (flags.travel === undefined) {
      warnings.push(
        `With no matrix, travel is on straight lines at ${travel.speedKmh} km/h. For roads, give --travel.`,
      );
    }
  } else if (!hasMatrix && factor !== 1) warnings.push("Not honoured: speed_factor; the road engine's times are used.");
  return {
    requested: parseRequestedProblem({ ...problem, travel }),
    warnings,
    solve: (whole, planner) => planWholeJobs(request, whole, planner),
    answer: (planned, plan) => solutionOf(request, planned, plan),
  };
}
