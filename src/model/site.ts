import { z } from "zod";
import { distributionSchema } from "./distribution.js";
import { placeSchema } from "./place.js";
import { chanceSchema, idSchema, labelsSchema, nameSchema, secondsSchema } from "./scalars.js";
import { windowsSchema } from "./window.js";

export const siteSchema = placeSchema.extend({
  id: idSchema,
  tags: labelsSchema.optional(),
  stopSeconds: secondsSchema.optional().describe("Paid on every visit, also when the site turns out to be shut."),
  demand: distributionSchema.optional(),
  serviceSeconds: distributionSchema.optional(),
  chanceUnavailable: chanceSchema.optional().describe("The chance that the crew finds it shut and gets nothing."),
  open: windowsSchema.optional(),
  skills: labelsSchema.optional().describe("All of them must be among its crew's."),
  required: z.boolean().optional().describe("Visited whatever the quota says."),
  skipSeconds: secondsSchema
    .optional()
    .describe("The price of leaving it for another day: unvisited, found shut, or with its job undone."),
  mustBeDone: z
    .boolean()
    .optional()
    .describe("Its job is only put off, not saved: leaving it costs skipSeconds plus its own length."),
  reason: nameSchema.optional().describe("Why it may be worth a visit, in plain words. Its stop repeats this."),
});

export type Site = z.infer<typeof siteSchema>;
