import { z } from "zod";
import { InputError, type InputIssue } from "../model/input-error.js";
import { fileOptionsSchema } from "./options.js";

export const readingSchema = z.object({
  format: z.enum(["csv", "xlsx", "json", "geojson"]).optional().describe("csv stands for any separator."),
  sheets: z.array(z.string()).optional().describe("The sheets of a workbook, or the lists in JSON that has several."),
  headerRow: z.int().optional(),
  headers: z.array(z.string()).describe("The file's columns, in order."),
  columns: z.record(z.string(), z.string()).describe("For each field that was found, the column that it is read from."),
  layout: z.enum(["rowPerVisit", "columnPerDay", "columnPerSite"]).optional().describe("Of a history."),
  choices: fileOptionsSchema.omit({ columns: true }).describe("The options that were in effect, given or detected."),
  rows: z.int().describe("How many rows of data were read."),
  warnings: z.array(z.string()).describe("What was assumed or left out."),
});

/** What was understood of a file. */
export type Reading = z.infer<typeof readingSchema>;

/** A file was refused. `reading` is what had been understood until then, so that the user can put it right. */
export class FileError extends InputError {
  constructor(
    issues: InputIssue | readonly InputIssue[],
    readonly reading: Reading,
  ) {
    super(issues);
  }
}
