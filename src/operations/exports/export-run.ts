import { exportedReports, reportsCsv } from "../../files/exports/run-reports.js";
import type { Context } from "../context.js";
import { loadRun } from "../runs/load-run.js";
import { shownReports } from "../runs/read-runs.js";
import { fileNameOf, type ExportedFile } from "./exported-file.js";
import { readSiteRecords } from "./site-records.js";

export async function exportRun(context: Context, id: string, format: "csv" | "json"): Promise<ExportedFile> {
  const run = await loadRun(context, context.db, id);
  const { depotId, date } = run;
  const reports = exportedReports(await shownReports(context.db, run), run);
  const name = fileNameOf(["reports", date, depotId], format);
  if (format === "csv") {
    const records = await readSiteRecords(context.db, depotId, [...new Set(reports.map(({ siteId }) => siteId))]);
    return { name, mediaType: "text/csv", content: reportsCsv(reports, records) };
  }
  return { name, mediaType: "application/json", content: JSON.stringify({ runId: id, depotId, date, reports }) };
}
