import { z } from "zod";
import { planSchema } from "../../model/plan.js";
import { planRequestSchema } from "../../store/plans/plan-request.js";
import { planSummarySchema } from "../../store/plans/plan-summary.js";

export const shownPlanSchema = z
  .object({ ...planSummarySchema.shape, request: planRequestSchema, ...planSchema.partial().shape })
  .meta({ id: "Plan", description: "The plan's own fields are there once its status is ready." });

export type ShownPlan = z.infer<typeof shownPlanSchema>;
