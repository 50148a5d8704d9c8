import type { Problem } from "../../model/problem.js";
import type { Report } from "../../model/report.js";
import { standingReports } from "../../rules/standing-reports.js";
import { csvOf } from "./csv.js";

const COLUMNS = [
  "id",
  "crewId",
  "siteId",
  "name",
  "kind",
  "value",
  "atLeast",
  "at",
  "receivedAt",
  "seq",
  "planId",
  "replaces",
  "counts",
] as const;

export type ReceivedReport = Report & { receivedAt: string };

/** `counts` is false for a report that was corrected or withdrawn, and for the withdrawal itself. */
export type ExportedReport = ReceivedReport & { name?: string; counts: boolean };

/** Every report of a run as it came, so that the export is a full record. */
export function exportedReports(reports: ReceivedReport[], { sites }: Problem): ExportedReport[] {
  const names = new Map(sites.map(({ id, name }) => [id, name]));
  const standing = new Set(standingReports(reports).map(({ id }) => id));
  return reports.map((report) => ({ ...report, name: names.get(report.siteId), counts: standing.has(report.id) }));
}

export function reportsCsv(reports: ExportedReport[]): string {
  return csvOf([[...COLUMNS], ...reports.map((report) => COLUMNS.map((column) => report[column]))]);
}
