import { exportedReports, reportsCsv } from "../../files/exports/run-reports.js";
import type { Context } from "../context.js";
import { loadRun } from "../runs/load-run.js";
import { shownReports } from "../runs/read-runs.js";
import { fileNameOf, type ExportedFile } from "./exported-file.js";

export async function exportRun(context: Context, id: string, format: "csv" | "json"): Promise<ExportedFile> {
  const run = await loadRun(context, context.db, id);
  const { depotId, date } = run;
  const reports = exportedReports(await shownReports(context.db, run), run);
  const name = fileNameOf(["reports", date, depotId], format);
  if (format === "csv") return { name, mediaType: "text/csv", text: reportsCsv(reports) };
  return { name, mediaType: "application/json", text: JSON.stringify({ runId: id, depotId, date, reports }) };
}
