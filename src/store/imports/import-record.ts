import { z } from "zod";
import { fileOptionsSchema } from "../../files/options.js";
import type { ColumnChoices } from "../../files/tables/remembered-columns.js";
import { measureSchema } from "../../model/observation.js";
import { dateSchema, instantSchema, nameSchema } from "../../model/scalars.js";
import { storedSiteSchema } from "../sites/site.js";
import type { StoredFormat } from "../stored-json.js";

const subjectSchema = z.enum(["sites", "history"]);

const summarySchema = z.object({
  fileName: nameSchema.optional(),
  measure: measureSchema,
  count: z.int(),
  created: z.int(),
  updated: z.int(),
  removed: z.int().optional(),
  from: dateSchema.optional(),
  to: dateSchema.optional(),
});

export const importRecordSchema = z
  .object({
    id: z.guid(),
    subject: subjectSchema,
    ...summarySchema.shape,
    importedAt: instantSchema,
    importedBy: z.string().describe("The name of the key."),
    canBeUndone: z.boolean(),
    undoneAt: instantSchema.optional(),
    undoneBy: z.string().optional(),
  })
  .meta({ id: "Import" });

/** With no position, it is a site that waits for one. */
const anySiteSchema = storedSiteSchema.partial({ lat: true, lon: true });
const siteChangeSchema = z.object({ before: anySiteSchema.optional(), after: anySiteSchema });

export type Subject = z.infer<typeof subjectSchema>;
export type ImportSummary = z.infer<typeof summarySchema>;
export type ImportRecord = z.infer<typeof importRecordSchema>;
export type AnySite = z.infer<typeof anySiteSchema>;
export type SiteChange = z.infer<typeof siteChangeSchema>;

const version = 1;

export const SUMMARY_FORMAT: StoredFormat<ImportSummary & { subject: Subject }> = {
  name: "import",
  version,
  schema: summarySchema.extend({ subject: subjectSchema }),
};

export const CHOICES_FORMAT: StoredFormat<ColumnChoices> = {
  name: "choice of columns",
  version,
  schema: z.object({ headers: z.array(z.string()), columns: fileOptionsSchema.shape.columns.unwrap() }),
};

export const SITE_CHANGES_FORMAT: StoredFormat<SiteChange[]> = {
  name: "import's list of changes",
  version,
  schema: z.array(siteChangeSchema),
};
