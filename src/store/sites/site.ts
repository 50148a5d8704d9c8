import { z } from "zod";
import { distributionSchema } from "../../model/distribution.js";
import { measureSchema } from "../../model/observation.js";
import { openingHoursSchema } from "../../model/opening-hours.js";
import {
  amountSchema,
  chanceSchema,
  idSchema,
  instantSchema,
  labelsSchema,
  latSchema,
  lonSchema,
  nameSchema,
  secondsSchema,
} from "../../model/scalars.js";
import { siteRecordSchema, switchedOffSchema } from "../../model/site-record.js";
import { siteTermsSchema } from "../../model/terms.js";
import type { StoredFormat } from "../stored-json.js";

const estimateSchema = z
  .strictObject({ expected: amountSchema.optional(), min: amountSchema.optional(), max: amountSchema.optional() })
  .refine(
    ({ min = 0, expected = min, max = Infinity }) => min <= expected && expected <= max,
    "must have min ≤ expected ≤ max",
  );

export const siteInputSchema = z.strictObject({
  name: nameSchema.optional(),
  lat: latSchema,
  lon: lonSchema,
  ...siteRecordSchema.shape,
  switchedOff: switchedOffSchema.optional().describe("No plan has it: for good, or between two dates."),
  tags: labelsSchema.optional(),
  skills: labelsSchema.optional().describe("All of them must be among its crew's."),
  required: z.boolean().optional().describe("Visited whatever the quota says."),
  stopSeconds: secondsSchema.optional().describe("Left out: the depot's."),
  openingHours: openingHoursSchema.optional(),
  demand: distributionSchema.optional().describe("Given by hand, and used in place of what is learned."),
  serviceSeconds: distributionSchema.optional().describe("Given by hand, and used in place of what is learned."),
  chanceUnavailable: chanceSchema.optional().describe("Given by hand, and used in place of what is learned."),
  estimates: z
    .partialRecord(measureSchema, estimateSchema)
    .optional()
    .describe("Guesses to start from, which the site's history outgrows."),
  ...siteTermsSchema.shape,
});

export const storedSiteSchema = z.object({
  id: idSchema,
  ...siteInputSchema.shape,
  doneAt: instantSchema.optional().describe("Its job is done, and stays out of complete plans until it is reopened."),
});

export type SiteInput = z.infer<typeof siteInputSchema>;

/** A site as its depot keeps it. A problem's site is made from this for one date and goal. */
export type StoredSite = z.infer<typeof storedSiteSchema>;

export const SITE_FORMAT: StoredFormat<StoredSite> = { name: "site", version: 1, schema: storedSiteSchema };
