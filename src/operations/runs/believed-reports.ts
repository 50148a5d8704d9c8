import type { Problem } from "../../model/problem.js";
import { isNearRun } from "../../model/report-time.js";
import type { Report } from "../../model/report.js";
import type { Received, StoredRun } from "../../store/runs/run.js";

/**
 * The reports without what cannot be so: a time that is far from the run, and a crew's word on another crew's report.
 * That is refused where the other report is there first, and can be told only now where it came second. Those that a replan has
 * reopened are marked.
 */
export function believedReports(received: readonly Received[], run: StoredRun & { problem: Problem }): Report[] {
  const ready = run.replans.filter(({ status }) => status === "ready");
  const reopened = new Set(ready.flatMap(({ reopenedReportIds = [] }) => reopenedReportIds));
  const startedAt = run.startedAt.toISOString();
  const senders = new Map(received.map(({ report }) => [report.id, report.crewId]));
  return received.map(({ report, byCrew }) => {
    const believed = { ...report };
    if (report.at !== undefined && !isNearRun(report.at, startedAt, run.problem)) delete believed.at;
    if (byCrew && isAnothers(report, senders)) delete believed.replaces;
    if (reopened.has(report.id)) believed.reopened = true;
    return believed;
  });
}

function isAnothers({ replaces = "", crewId }: Report, senders: ReadonlyMap<string, string | undefined>): boolean {
  const sender = senders.get(replaces);
  return sender !== undefined && crewId !== undefined && sender !== crewId;
}

/** What a driver tells the office, and where their phone was, is not for the other crews. No `crewId`: the office. */
export function asShownTo<Shown extends Report>(crewId: string | undefined, report: Shown): Shown {
  const isOwn = crewId === undefined || (report.crewId ?? crewId) === crewId;
  return isOwn ? report : { ...report, reason: undefined, note: undefined, position: undefined };
}

/** Where a run has one crew, its reports need not name it. */
export function ownReports(reports: readonly Report[], crewId: string): Report[] {
  return reports.filter((report) => (report.crewId ?? crewId) === crewId);
}
