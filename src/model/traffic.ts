import { z } from "zod";
import { PROBLEM_LIMITS } from "./limits.js";
import { secondsSchema } from "./scalars.js";

export const speedFactorSchema = z.number().min(0.05).max(20).describe("0.5 is half the usual speed.");

export const trafficSchema = z
  .array(z.strictObject({ fromSeconds: secondsSchema, speedFactor: speedFactorSchema }))
  .max(PROBLEM_LIMITS.trafficPeriods)
  .refine(
    (periods) => periods.every(({ fromSeconds }, index) => index === 0 || fromSeconds > periods[index - 1].fromSeconds),
    "must be in rising order of fromSeconds",
  )
  .describe("Each factor holds from its time, counted from the run's start, until the next. Before the first it is 1.");

/** How fast the roads are through the day. */
export type Traffic = z.infer<typeof trafficSchema>;
