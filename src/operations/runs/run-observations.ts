import type { Report } from "../../model/report.js";
import { standingReports } from "../../rules/standing-reports.js";
import type { StoredObservation } from "../../store/observations/observation.js";
import { localDateOf } from "../local-time.js";
import type { Run } from "./load-run.js";

/** What the sources of all of a run's observations begin with. */
export function sourceOf({ id }: Run): string {
  return `run:${id}`;
}

function dateOfReport({ date, timeZone }: Run, { at }: Report): string {
  return at === undefined ? date : localDateOf(new Date(at), timeZone);
}

/** What the run's reports teach, with corrections applied. A site that nobody visited teaches nothing. */
export function observationsOf(run: Run): StoredObservation[] {
  const reports = standingReports(run.reports);
  const seen = (report: Report): Omit<StoredObservation, "measure" | "source"> => {
    const { siteId, kind, value, atLeast } = report;
    const what = kind === "unavailable" ? { unavailable: true } : { value, atLeast };
    return { siteId, date: dateOfReport(run, report), ...what };
  };
  if (run.problem.goal.kind === "collect") {
    return findsAmong(reports).map((report) => ({
      ...seen(report),
      measure: "demand",
      source: `${sourceOf(run)}:${report.id}`,
    }));
  }
  return bestWordOnEachJob(reports).map((report) => ({
    ...seen(report),
    measure: "serviceSeconds",
    source: sourceOf(run),
  }));
}

/** A visit that takes what an earlier one left behind is no find of its own: the two add up to what the site held. */
export function findsAmong(reports: readonly Report[]): Report[] {
  const finds: Report[] = [];
  const unfinished = new Map<string, Report>();
  for (const report of reports) {
    const { kind, siteId, value = 0, atLeast } = report;
    if (kind !== "visited" && kind !== "unavailable") continue;
    let find = unfinished.get(siteId);
    if (find === undefined) finds.push((find = { ...report }));
    else if (kind === "visited") Object.assign(find, { value: (find.value ?? 0) + value, atLeast });
    if (find.kind === "visited" && find.atLeast) unfinished.set(siteId, find);
    else unfinished.delete(siteId);
  }
  return finds;
}

/** A job is one observation: the time that it took, or else the estimate, as when it was declined, or else "shut". */
function bestWordOnEachJob(reports: readonly Report[]): Report[] {
  const best = new Map<string, Report>();
  for (const kind of ["unavailable", "visited", "served"] as const) {
    for (const report of reports) {
      if (report.kind === kind && (kind === "unavailable" || report.value !== undefined))
        best.set(report.siteId, report);
    }
  }
  return [...best.values()];
}
