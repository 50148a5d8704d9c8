import { z } from "zod";
import { PLAN_FORMAT_VERSION, planSchema, type Plan } from "../../model/plan.js";
import { PROBLEM_FORMAT_VERSION, problemSchema, type Problem } from "../../model/problem.js";
import { decodeStored, type StoredFormat } from "../stored-json.js";
import { submittedRequestSchema, type SubmittedRequest } from "./plan-request.js";

/** Plans and problems carry their own version. A problem that names none is of the first. */
const versionedSchema = z.object({ formatVersion: z.unknown().default(1) }).catch({ formatVersion: 1 });

/** For a schema that holds `travel`. To look at each cell of a matrix would take seconds. */
export function withoutCells(json: unknown): unknown {
  const holder = z.looseObject({ travel: z.looseObject({ seconds: z.instanceof(Array) }) }).safeParse(json).data;
  return holder ? { ...holder, travel: { ...holder.travel, seconds: [], metres: undefined } } : json;
}

const PLAN: StoredFormat<Plan> = { name: "plan", version: PLAN_FORMAT_VERSION, schema: planSchema };

const PROBLEM: StoredFormat<Problem> = {
  name: "problem",
  version: PROBLEM_FORMAT_VERSION,
  schema: z.preprocess(withoutCells, problemSchema),
};

const REQUEST: StoredFormat<SubmittedRequest> = {
  name: "plan request",
  version: 1,
  schema: z.preprocess(withoutCells, submittedRequestSchema),
};

export function decodeRequest(json: unknown, formatVersion: number): SubmittedRequest {
  return decodeStored(REQUEST, json, formatVersion);
}

/** A plan's result, from its parsed JSON. It keeps its own `formatVersion`, by which it is driven. */
export function decodePlan(json: unknown): Plan {
  return decodeStored(PLAN, json, versionedSchema.parse(json).formatVersion);
}

/** A frozen problem, or a run's problem of the day, from its parsed JSON. */
export function decodeProblem(json: unknown): Problem {
  return decodeStored(PROBLEM, json, versionedSchema.parse(json).formatVersion);
}
