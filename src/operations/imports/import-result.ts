import { z } from "zod";
import { readingSchema } from "../../files/reading.js";
import { measureSchema, observationSchema } from "../../model/observation.js";
import { dateSchema, idSchema } from "../../model/scalars.js";
import { storedSiteSchema } from "../../store/sites/site.js";

export const PREVIEW_LENGTH = 10;
export const CHANGES_SHOWN = 100;

const importSchema = z.object({
  dryRun: z.boolean().describe("If true, nothing was stored, and the counts say what an import would do."),
  importId: z.guid().optional().describe("By which it can be undone. Left out: nothing was changed."),
  count: z.int().describe("How many the file gives."),
  created: z.int(),
  updated: z.int().describe("Stored before, and different in the file. The rest of count was stored just so."),
  reading: readingSchema.meta({ id: "Reading" }),
});

const fieldChangeSchema = z.object({
  field: z.string().describe("A site's field, or position, or fields.NAME for an own field."),
  from: z.unknown().optional(),
  to: z.unknown().optional(),
});

export const sitesImportSchema = importSchema.extend({
  measure: measureSchema.describe("What the columns expected, min and max were taken as guesses at."),
  waiting: z.int().describe("How many of them have no position, and wait for one."),
  changedFields: z.record(z.string(), z.int()).describe("For each field, at how many stored sites it changes."),
  changes: z
    .array(z.object({ id: idSchema, name: z.string().optional(), fields: z.array(fieldChangeSchema) }))
    .describe(`The first ${CHANGES_SHOWN} stored sites that change.`),
  preview: z.array(storedSiteSchema).describe(`The first ${PREVIEW_LENGTH} with a position, as they are stored.`),
});

export const historyImportSchema = importSchema.extend({
  removed: z.int().describe("Rows of earlier files, for the sites and days of this one, that this one does not have."),
  sites: z.int().describe("How many sites the file speaks of."),
  from: dateSchema,
  to: dateSchema,
  preview: z.array(observationSchema).describe(`The first ${PREVIEW_LENGTH}.`),
});

export const undoResultSchema = z.object({
  removed: z.int().describe("The sites or observations that the import had added."),
  restored: z.int().describe("Those that it had changed or replaced."),
  kept: z.int().describe("Those that stay as they are, wholly or in part, since they were changed or visited later."),
  keptSiteIds: z.array(idSchema).optional().describe(`Of sites, the first ${CHANGES_SHOWN} of those.`),
});

export type FieldChange = z.infer<typeof fieldChangeSchema>;
export type SitesImport = z.infer<typeof sitesImportSchema>;
export type HistoryImport = z.infer<typeof historyImportSchema>;
export type UndoResult = z.infer<typeof undoResultSchema>;
