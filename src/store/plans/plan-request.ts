import { z } from "zod";
import { goalSchema } from "../../model/goal.js";
import { PROBLEM_LIMITS } from "../../model/limits.js";
import { clockTimeSchema } from "../../model/opening-hours.js";
import { planOptionsSchema } from "../../model/plan-options.js";
import { problemSchema } from "../../model/problem.js";
import { dateSchema, idSchema, labelsSchema } from "../../model/scalars.js";
import { crewsSchema } from "../depots/depot-crews.js";
import { depotTravelSchema } from "../depots/depot-travel.js";

/** A longer search would hold a worker that others wait for. */
const LONGEST_SEARCH_SECONDS = 600;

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
  ...planOptionsSchema.shape,
  timeLimitSeconds: z
    .number()
    .positive()
    .max(LONGEST_SEARCH_SECONDS)
    .optional()
    .describe(planOptionsSchema.shape.timeLimitSeconds.description ?? ""),
});

/** What a dispatcher asks for. The depot supplies the rest of the problem. */
export type PlanRequest = z.infer<typeof planRequestSchema>;
