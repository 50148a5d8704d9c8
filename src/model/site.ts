import { z } from "zod";
import { distributionSchema } from "./distribution.js";
import { PROBLEM_LIMITS } from "./limits.js";
import { placeSchema } from "./place.js";
import { chanceSchema, idSchema, labelsSchema, secondsSchema } from "./scalars.js";

const windowSchema = z
  .strictObject({ fromSeconds: secondsSchema, toSeconds: secondsSchema })
  .refine(({ fromSeconds, toSeconds }) => fromSeconds <= toSeconds, {
    path: ["toSeconds"],
    message: "must not be before fromSeconds",
  });

/** A stretch in which a visit may begin, counted from the run's start. */
export type OpeningWindow = z.infer<typeof windowSchema>;

export const siteSchema = placeSchema.extend({
  id: idSchema,
  tags: labelsSchema.optional(),
  stopSeconds: secondsSchema.optional().describe("Paid on every visit, also when the site turns out to be shut."),
  demand: distributionSchema.optional(),
  serviceSeconds: distributionSchema.optional(),
  chanceUnavailable: chanceSchema.optional().describe("The chance that the crew finds it shut and gets nothing."),
  open: z
    .array(windowSchema)
    .max(PROBLEM_LIMITS.windowsPerSite)
    .optional()
    .describe("Left out: always open. Empty: closed all day."),
  skills: labelsSchema.optional().describe("All of them must be among its crew's."),
  required: z.boolean().optional().describe("Visited whatever the quota says."),
});

export type Site = z.infer<typeof siteSchema>;
