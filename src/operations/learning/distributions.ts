import { z } from "zod";
import { basisSchema, fillSchema, learnedSchema } from "../../learning/learned.js";
import { chanceSchema, dateSchema, idSchema, instantSchema } from "../../model/scalars.js";

const shownDistributionSchema = z.object({
  values: z.array(z.number()),
  probabilities: z.array(chanceSchema),
  mean: z.number(),
  chanceUnavailable: chanceSchema,
  basis: basisSchema.describe("What it rests on."),
  fill: fillSchema.optional().describe("With fillsUp: its rate and its capacity."),
  dayLevel: learnedSchema.shape.dayLevel,
  strengths: learnedSchema.shape.strengths,
  version: z.int().describe("Goes up with each change to the depot that learning could read."),
  learnedAt: instantSchema,
});

export const siteDistributionsSchema = z
  .object({
    siteId: idSchema,
    date: dateSchema,
    demand: shownDistributionSchema.optional().describe("Left out while there is nothing to go by."),
    serviceSeconds: shownDistributionSchema.optional().describe("Left out while there is nothing to go by."),
  })
  .meta({ id: "SiteDistributions" });

/** What a plan for `date` would take the site to hold. */
export type SiteDistributions = z.infer<typeof siteDistributionsSchema>;
