import { z } from "zod";
import { amountSchema, dateSchema, idSchema } from "./scalars.js";

export const measureSchema = z.enum(["demand", "serviceSeconds"]);

/** What an observation or a distribution is of. */
export type Measure = z.infer<typeof measureSchema>;

export const observationSchema = z.strictObject({
  siteId: idSchema,
  date: dateSchema,
  value: amountSchema.optional().describe("Left out only where the site was unavailable."),
  atLeast: z.boolean().optional().describe("More than the value was left behind."),
  unavailable: z.boolean().optional().describe("The site was shut."),
  reading: z.boolean().optional().describe("How full the site was, as a sensor tells it. Nothing was taken."),
  percent: z.boolean().optional().describe("The value is in percent of the site's capacity."),
});

/** One past value at a site on a date. A day may have many, even equal ones. */
export type Observation = z.infer<typeof observationSchema>;
