import { z } from "zod";
import { csvOf, type CsvCell } from "../../files/exports/csv.js";
import { XLSX_MEDIA_TYPE, xlsxOf } from "../../files/exports/xlsx.js";
import { fileNameOf, type ExportedFile } from "./exported-file.js";

export const tableFormatSchema = z.enum(["csv", "xlsx"]).default("csv");
export const TABLE_MEDIA_TYPES = ["text/csv", XLSX_MEDIA_TYPE];

export function csvFile(name: string[], table: CsvCell[][]): ExportedFile {
  return { name: fileNameOf(name, "csv"), mediaType: "text/csv", content: csvOf(table) };
}

export async function xlsxFile(name: string[], sheets: Record<string, CsvCell[][]>): Promise<ExportedFile> {
  return { name: fileNameOf(name, "xlsx"), mediaType: XLSX_MEDIA_TYPE, content: await xlsxOf(sheets) };
}
