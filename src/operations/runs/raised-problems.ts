import { tellsOfProblem } from "../../model/report-details.js";
import { standingReports } from "../../rules/standing-reports.js";
import type { RaisedProblem } from "../../store/site-problems/replace-site-problems.js";
import type { Run } from "./load-run.js";
import { firstIdsOf } from "./report-lines.js";

/** The problems that the run's drivers have told of. To correct an amount takes none back: to withdraw its report does. */
export function raisedProblems({ reports, received, tours }: Run): RaisedProblem[] {
  const firstIds = firstIdsOf(reports);
  const lastTold = new Map(
    reports.flatMap((report, index) => (tellsOfProblem(report) ? [[firstIds.get(report.id), index] as const] : [])),
  );
  return standingReports(reports).flatMap(({ id, siteId, crewId = tours[0].tour.crewId, at }) => {
    const reportId = firstIds.get(id) ?? id;
    const index = lastTold.get(reportId);
    if (index === undefined) return [];
    const { reason, note, position } = reports[index];
    const when = at === undefined ? received[index].receivedAt : new Date(at);
    return { reportId, siteId, crewId, details: { reason, note, position }, at: when };
  });
}
