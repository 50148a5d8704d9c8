import type { Certificate } from "../../model/certificate.js";
import type { Plan } from "../../model/plan.js";
import type { Problem } from "../../model/problem.js";
import { certify } from "../../planner/bounds/certificate/certify.js";

export default function certifyTask({ problemJson, plan }: { problemJson: string; plan: Plan }): Certificate {
  return certify(JSON.parse(problemJson) as Problem, plan);
}
