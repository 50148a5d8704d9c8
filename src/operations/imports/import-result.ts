import { z } from "zod";
import { readingSchema } from "../../files/reading.js";
import { measureSchema, observationSchema } from "../../model/observation.js";
import { dateSchema } from "../../model/scalars.js";
import { storedSiteSchema } from "../../store/sites/site.js";

export const PREVIEW_LENGTH = 10;

const importSchema = z.object({
  dryRun: z.boolean().describe("If true, nothing was stored, and the counts say what an import would do."),
  count: z.int().describe("How many the file gives."),
  created: z.int(),
  updated: z.int().describe("Stored before, and different in the file. The rest of count was stored just so."),
  reading: readingSchema.meta({ id: "Reading" }),
});

export const sitesImportSchema = importSchema.extend({
  measure: measureSchema.describe("What the columns expected, min and max were taken as guesses at."),
  preview: z.array(storedSiteSchema).describe(`The first ${PREVIEW_LENGTH}, as they are stored.`),
});

export const historyImportSchema = importSchema.extend({
  removed: z.int().describe("Rows of earlier files, for the sites and days of this one, that this one does not have."),
  sites: z.int().describe("How many sites the file speaks of."),
  from: dateSchema,
  to: dateSchema,
  preview: z.array(observationSchema).describe(`The first ${PREVIEW_LENGTH}.`),
});

export type SitesImport = z.infer<typeof sitesImportSchema>;
export type HistoryImport = z.infer<typeof historyImportSchema>;
