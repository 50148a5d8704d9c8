import { z } from "zod";
import { backtestReportSchema } from "../../model/backtest.js";
import { effortSchema } from "../../model/plan-options.js";
import { chanceSchema, dateSchema, instantSchema } from "../../model/scalars.js";
import { planRequestSchema } from "../plans/plan-request.js";

const MOST_DAYS = 366;

export const backtestRequestSchema = planRequestSchema
  .pick({ goal: true, crews: true, evenDays: true, tags: true })
  .extend({
    days: z.int().min(1).max(MOST_DAYS).optional().describe("How many recorded days to replay. Default 28."),
    to: dateSchema.optional().describe("The last day to replay. Default: the history's last."),
    againstFleet: z.boolean().optional().describe("The history lists the fleet's own visits: compare with those too."),
    effort: effortSchema.optional().describe("For the plans and their rivals alike. Default quick."),
  });

export const backtestSchema = z
  .object({
    id: z.uuid(),
    status: z.enum(["replaying", "ready", "failed"]),
    progress: chanceSchema,
    request: backtestRequestSchema,
    createdAt: instantSchema,
    error: z.string().optional().describe("Why it failed."),
    report: backtestReportSchema.optional(),
  })
  .meta({ id: "Backtest" });

export type BacktestRequest = z.infer<typeof backtestRequestSchema>;

/** A depot's past days, planned anew. A depot keeps its latest. */
export type Backtest = z.infer<typeof backtestSchema>;
