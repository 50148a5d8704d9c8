import { isOfSite } from "../../model/report-kinds.js";
import type { Report } from "../../model/report.js";
import { standingReports } from "../../rules/standing-reports.js";
import type { Run } from "./load-run.js";

/** The latest report on each site that the crews have dealt with, by the site's id. */
export function lastWordsOf({ reports }: Run): Map<string, Report> {
  const words = standingReports(reports).filter((report) => isOfSite(report) && !report.reopened);
  return new Map(words.map((report) => [report.siteId, report]));
}
