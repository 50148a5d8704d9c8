import type { Problem } from "../../model/problem.js";
import type { Report } from "../../model/report.js";
import type { SiteRecord } from "../../model/site-record.js";
import { standingReports } from "../../rules/standing-reports.js";
import { csvOf } from "./csv.js";
import { withRecordColumns } from "./record-columns.js";
import { tableOf, type Column } from "./table.js";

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

/** These follow only where some report has one of them. */
const DETAIL_COLUMNS = ["reason", "note", "lat", "lon", "hasPhoto"] as const;

export type ReceivedReport = Report & { receivedAt: string; hasPhoto?: boolean };

/** `counts` is false for a report that was corrected or withdrawn, and for the withdrawal itself. */
export type ExportedReport = ReceivedReport & { name?: string; counts: boolean };

/** Every report of a run as it came, so that the export is a full record. `run` has them as the rules read them. */
export function exportedReports(
  received: ReceivedReport[],
  run: { problem: Problem; reports: readonly Report[] },
): ExportedReport[] {
  const names = new Map(run.problem.sites.map(({ id, name }) => [id, name]));
  const standing = new Set(standingReports(run.reports).map(({ id }) => id));
  return received.map((report) => ({ ...report, name: names.get(report.siteId), counts: standing.has(report.id) }));
}

export function reportsCsv(reports: ExportedReport[], records: ReadonlyMap<string, SiteRecord>): string {
  const rows = reports.map((report) => ({ ...report, lat: report.position?.lat, lon: report.position?.lon }));
  const hasDetails = rows.some((row) => DETAIL_COLUMNS.some((column) => row[column] !== undefined));
  const names = [...COLUMNS, ...(hasDetails ? DETAIL_COLUMNS : [])];
  const columns = names.map((name): Column<(typeof rows)[number]> => [name, (row) => row[name]]);
  return csvOf(
    tableOf(
      rows,
      withRecordColumns(rows, columns, ({ siteId }) => records.get(siteId) ?? {}),
    ),
  );
}
