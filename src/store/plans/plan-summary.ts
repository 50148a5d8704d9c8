import { z } from "zod";
import { goalSchema } from "../../model/goal.js";
import { planSchema } from "../../model/plan.js";
import { chanceSchema, dateSchema, idSchema, instantSchema } from "../../model/scalars.js";

export const planStatusSchema = z.enum(["queued", "planning", "ready", "failed", "cancelled"]);

export const planReceiptSchema = z.object({ id: z.uuid(), status: planStatusSchema });

const planEventSchema = planReceiptSchema.extend({
  progress: chanceSchema.describe("The share of the work that is done."),
  error: z.string().optional().describe("Why it failed."),
});

export const planSummarySchema = planEventSchema
  .extend({
    depotId: idSchema.optional().describe("Left out for a plan of a whole problem."),
    runId: z.uuid().optional().describe("Set on a plan that was made for the rest of a run."),
    goal: goalSchema,
    date: dateSchema,
    startsAt: instantSchema.describe("When the crews are to set out. The plan's seconds count from here."),
    createdAt: instantSchema,
    finishedAt: instantSchema.optional(),
    distributionsVersion: z.int().optional().describe("The version of the distributions in its frozen problem."),
    forecast: planSchema.shape.forecast.optional(),
    hasRun: z.literal(true).optional().describe("A run has been started from it."),
    supersedes: z.uuid().optional().describe("The plan that was changed by hand to make this one."),
    supersededBy: z.uuid().optional().describe("The plan that has taken this one's place, by a change or an undo."),
  })
  .meta({ id: "PlanSummary" });

export type PlanStatus = z.infer<typeof planStatusSchema>;
export type PlanReceipt = z.infer<typeof planReceiptSchema>;
export type PlanEvent = z.infer<typeof planEventSchema>;
export type PlanSummary = z.infer<typeof planSummarySchema>;

/** The statuses that a plan will still leave. */
export const PENDING: PlanStatus[] = ["queued", "planning"];
