import type { PlanOptions } from "../../model/plan-options.js";
import type { Problem } from "../../model/problem.js";
import { plan } from "../../planner/plan.js";
import { task } from "./task.js";

export interface PlanInput {
  /** The frozen problem, letter for letter as it is stored, so that the command line reads the very same. */
  problemJson: string;
  options: Omit<PlanOptions, "onProgress">;
}

export default task(({ problemJson, options }: PlanInput, onProgress) =>
  plan(JSON.parse(problemJson) as Problem, { ...options, onProgress }),
);
