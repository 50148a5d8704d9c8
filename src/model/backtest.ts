import { z } from "zod";
import { planSchema } from "./plan.js";
import { chanceSchema, dateSchema } from "./scalars.js";

const estimateSchema = z.object({ mean: z.number(), low: z.number(), high: z.number() });

const drivenDaySchema = z.object({
  seconds: z.number().describe("Summed over the crews."),
  shortfall: z.number(),
  visits: z.number(),
  standIns: z.number().describe("Visits at which another day's value stood in."),
});

const partsSchema = z.object({
  forecast: z.number().describe("By knowing better what each site holds on average."),
  rule: z.number().describe("By choosing among jobs, or when to unload."),
  order: z.number().describe("By an order that allows for luck."),
});

const fleetDaySchema = z.object({
  seconds: z.number().describe("The quickest way round the sites that it visited. It took at least about this long."),
  amount: z.number(),
  visits: z.number(),
  plan: drivenDaySchema.describe("A plan with that amount as its quota."),
});

const daySchema = z.object({
  date: dateSchema,
  forecast: planSchema.shape.forecast.pick({ expectedSeconds: true, p50Seconds: true, p90Seconds: true }),
  plan: drivenDaySchema,
  meansPlan: drivenDaySchema,
  savedSecondsBy: partsSchema,
  fleet: fleetDaySchema.optional().describe("What the fleet really did, if that was asked for and the history tells."),
});

const savingSchema = z.object({
  savedHours: z.number().describe("Below 0 for a loss."),
  savedSecondsPerDay: estimateSchema.optional().describe("With its 95% interval. Left out for too few days."),
  verdict: z
    .enum(["saves", "loses", "even", "unlike", "tooThin"])
    .describe("even: the interval holds 0. unlike: one side met less of the quota. tooThin: the history cannot tell."),
});

export const backtestReportSchema = z.object({
  seconds: z.number().describe("What the plans took, over all the days."),
  meansPlanSeconds: z.number(),
  ...savingSchema.shape,
  savedSecondsBy: partsSchema.describe("The parts of the saving, over all the days."),
  fleet: savingSchema
    .extend({ days: z.int(), seconds: z.number(), planSeconds: z.number() })
    .optional()
    .describe("Against what the fleet really did, on the days that have it."),
  forecastToReal: z.number(),
  withinP50: chanceSchema.describe("The share of days that ended within the forecast's P50."),
  withinP90: chanceSchema,
  days: z.array(daySchema),
  warnings: z.array(z.string()),
});

export type DrivenDay = z.infer<typeof drivenDaySchema>;
export type FleetDay = z.infer<typeof fleetDaySchema>;
export type BacktestDay = z.infer<typeof daySchema>;
export type Saving = z.infer<typeof savingSchema>;

/** Past days, planned anew and driven through what they held, beside other ways to drive them. */
export type BacktestReport = z.infer<typeof backtestReportSchema>;
