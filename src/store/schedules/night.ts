import { z } from "zod";
import { dateSchema, instantSchema } from "../../model/scalars.js";
import { planStatusSchema } from "../plans/plan-summary.js";

export const nightSchema = z
  .object({
    date: dateSchema.describe("The day that was planned."),
    status: z
      .enum([...planStatusSchema.options, "missed"])
      .describe("The plan's. missed: no worker ran until it was too late, and there is no plan."),
    planId: z.uuid().optional(),
    failure: z.string().optional().describe("Why the plan failed."),
    dueAt: instantSchema.optional().describe("Left out for a night that was run by hand."),
    closedRuns: z.int(),
    createdAt: instantSchema,
  })
  .meta({ id: "Night" });

/** What a schedule did for one date. */
export type Night = z.infer<typeof nightSchema>;
