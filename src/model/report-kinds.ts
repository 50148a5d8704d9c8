import type { Report } from "./report.js";

/** Whether a report tells of a site. An unloading or a break tells of the crew, and a retraction of another report. */
export function isOfSite({ kind }: Pick<Report, "kind">): boolean {
  return kind !== "unloaded" && kind !== "break" && kind !== "retracted";
}

/** Whether the crew has been to the report's site. A stop is passed over from afar. */
export function isVisit(report: Pick<Report, "kind">): boolean {
  return isOfSite(report) && report.kind !== "declined";
}
