import type { PlanOptions } from "../../model/plan-options.js";
import type { Plan } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import { plan } from "../../planner/plan.js";

export interface PlanInput {
  /** The frozen problem, letter for letter as it is stored, so that the command line reads the very same. */
  problemJson: string;
  options: Omit<PlanOptions, "onProgress">;
}

export default function planTask({ problemJson, options }: PlanInput, onProgress: (share: number) => void): Plan {
  return plan(JSON.parse(problemJson) as Problem, { ...options, onProgress });
}
