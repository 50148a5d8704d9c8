import { z } from "zod";
import { breakdownSchema, figureSheets, figureTable } from "../../files/exports/figure-tables.js";
import { InputError } from "../../model/input-error.js";
import { idSchema } from "../../model/scalars.js";
import type { Context } from "../context.js";
import { periodSchema, readFigures } from "../figures/read-figures.js";
import type { ExportedFile } from "./exported-file.js";
import { csvFile, tableFormatSchema, xlsxFile } from "./table-file.js";

export const figuresExportSchema = periodSchema.extend({
  format: tableFormatSchema,
  by: breakdownSchema.default("site").describe("The table that a CSV file holds. A workbook has them all."),
  field: idSchema.optional().describe("Of the own fields, this one alone."),
});

export async function exportFigures(
  context: Context,
  depotId: string,
  { format, by, field, ...period }: z.infer<typeof figuresExportSchema>,
): Promise<ExportedFile> {
  const figures = await readFigures(context, depotId, period);
  if (field !== undefined) {
    figures.fields = figures.fields.filter((row) => row.field === field);
    if (figures.fields.length === 0) throw new InputError({ field: "field", message: `no site has "${field}"` });
  }
  const name = ["figures", figures.from, figures.to, depotId];
  return format === "xlsx" ? xlsxFile(name, figureSheets(figures)) : csvFile([...name, by], figureTable(figures, by));
}
