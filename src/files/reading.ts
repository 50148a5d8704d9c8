import { z } from "zod";
import { InputError, type InputIssue } from "../model/input-error.js";
import { FILE_LIMITS } from "./limits.js";
import { fileOptionsSchema } from "./options.js";

export const readingSchema = z.object({
  format: z
    .enum(["csv", "xlsx", "json", "geojson", "kml", "kmz", "gpx", "shapefile"])
    .optional()
    .describe("csv stands for any separator."),
  sheets: z
    .array(z.string())
    .optional()
    .describe("A workbook's sheets, a zip's shapefiles, or the lists in JSON that has several."),
  headerRow: z.int().optional(),
  headers: z.array(z.string()).describe("The file's columns, in order."),
  columns: z.record(z.string(), z.string()).describe("For each field that was found, the column that it is read from."),
  remembered: z.array(z.string()).optional().describe("The fields whose columns were chosen for an earlier import."),
  unused: z.array(z.string()).describe("The columns that no field is read from."),
  ownFields: z.array(z.string()).optional().describe("Those of them that are kept as the sites' own fields."),
  layout: z.enum(["rowPerVisit", "columnPerDay", "columnPerSite"]).optional().describe("Of a history."),
  choices: fileOptionsSchema.omit({ columns: true }).describe("The options that were in effect, given or detected."),
  rows: z.int().describe("How many rows of data were read."),
  skipped: z
    .array(z.object({ row: z.int().optional(), field: z.string().optional(), message: z.string() }))
    .optional()
    .describe(`What badRows=skip left out, up to ${FILE_LIMITS.skippedListed}.`),
  remedies: z.array(z.string()).optional().describe("In a refusal: the options that would take the rest of the file."),
  warnings: z.array(z.string()).describe("What was assumed or left out."),
});

/** What was understood of a file. */
export type Reading = z.infer<typeof readingSchema>;

/** A file was refused. `reading` is what had been understood until then, so that the user can put it right. */
export class FileError extends InputError {
  constructor(
    issues: InputIssue | readonly InputIssue[],
    readonly reading: Reading,
    advice?: string,
  ) {
    super(issues);
    if (advice !== undefined) this.message += `. ${advice}`;
  }
}
