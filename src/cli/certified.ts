import { InputError } from "../model/input-error.js";
import type { Plan } from "../model/plan.js";
import type { Problem } from "../model/problem.js";
import { certify } from "../planner/bounds/certificate/certify.js";
import { withProgressLine } from "./progress-line.js";

/** The plan with its certificate, or with a warning that there is none. */
export function certified(problem: Problem, plan: Plan, timeLimitSeconds?: number): Plan {
  const without = (why: string): Plan => ({ ...plan, warnings: [...plan.warnings, `No certificate: ${why}.`] });
  try {
    const certificate = withProgressLine("Certifying", (onProgress) =>
      certify(problem, plan, { timeLimitSeconds, onProgress }),
    );
    return certificate.ratio < Infinity ? { ...plan, certificate } : without("no bound above 0 could be proven");
  } catch (error) {
    if (error instanceof InputError) return without(error.issues[0].message);
    throw error;
  }
}
