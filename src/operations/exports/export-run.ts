import { exportedReports, reportsCsv } from "../../files/exports/run-reports.js";
import type { Context } from "../context.js";
import { loadRun } from "../runs/load-run.js";
import { fileNameOf, type ExportedFile } from "./exported-file.js";

export async function exportRun(context: Context, id: string, format: "csv" | "json"): Promise<ExportedFile> {
  const { received, problem, depotId, date } = await loadRun(context, context.db, id);
  const stamped = received.map(({ report, receivedAt }) => ({
    ...report,
    receivedAt: new Date(receivedAt).toISOString(),
  }));
  const reports = exportedReports(stamped, problem);
  const name = fileNameOf(["reports", date, depotId], format);
  if (format === "csv") return { name, mediaType: "text/csv", text: reportsCsv(reports) };
  return { name, mediaType: "application/json", text: JSON.stringify({ runId: id, depotId, date, reports }) };
}
