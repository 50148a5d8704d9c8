import { z } from "zod";
import { goalSchema } from "../../model/goal.js";
import { PROBLEM_LIMITS } from "../../model/limits.js";
import { clockTimeSchema } from "../../model/opening-hours.js";
import { planOptionsSchema } from "../../model/plan-options.js";
import { problemSchema } from "../../model/problem.js";
import { dateSchema, idSchema, labelsSchema } from "../../model/scalars.js";
import { requestedTravelSchema } from "../../travel/requested-travel.js";
import { crewsSchema } from "../depots/depot-crews.js";
import { depotTravelSchema, refuseFirstBadLeg } from "../depots/depot-travel.js";

/** A longer search would hold a worker that others wait for. */
const LONGEST_SEARCH_SECONDS = 600;

const searchShape = {
  ...planOptionsSchema.shape,
  timeLimitSeconds: z
    .number()
    .positive()
    .max(LONGEST_SEARCH_SECONDS)
    .optional()
    .describe(planOptionsSchema.shape.timeLimitSeconds.description ?? ""),
};

export const planRequestSchema = z.strictObject({
  depotId: idSchema,
  goal: goalSchema,
  date: dateSchema.optional().describe("The day to be driven. Default today."),
  startTime: clockTimeSchema
    .optional()
    .describe("When the crews set out. Default: the depot's, or now if that has passed today."),
  siteIds: z.array(idSchema).min(1).max(PROBLEM_LIMITS.sites).optional().describe("Only these sites."),
  tags: labelsSchema.min(1).optional().describe("Only sites that have at least one of these tags."),
  crews: crewsSchema.optional().describe("Default: the depot's."),
  travel: depotTravelSchema.optional().describe("Default: the depot's."),
  returnToDepot: problemSchema.shape.returnToDepot,
  evenDays: problemSchema.shape.evenDays,
  dayLevel: problemSchema.shape.dayLevel.describe("Used in place of the learned one, as when rain is forecast."),
  shortfallSecondsPerUnit: problemSchema.shape.shortfallSecondsPerUnit,
  ...searchShape,
});

const problemRequestSchema = problemSchema
  .extend({ travel: z.preprocess(refuseFirstBadLeg, requestedTravelSchema), ...searchShape })
  .describe("A whole problem. Its plan belongs to no depot, and has no runs.");

export const submittedRequestSchema = z.union([planRequestSchema, problemRequestSchema]);

/** What a dispatcher asks for. The depot supplies the rest of the problem. */
export type PlanRequest = z.infer<typeof planRequestSchema>;
export type ProblemRequest = z.infer<typeof problemRequestSchema>;
export type SubmittedRequest = PlanRequest | ProblemRequest;

export function isWholeProblem(request: SubmittedRequest): request is ProblemRequest {
  return "sites" in request;
}

/** The spelling that a request is meant in, and whose complaints are the useful ones. */
export function requestSchemaFor(json: unknown): z.ZodType<SubmittedRequest> {
  return "sites" in Object(json) ? problemRequestSchema : planRequestSchema;
}
