import type { ReportDetails } from "../../model/report.js";
import type { Transaction } from "../database.js";

export interface RaisedProblem {
  reportId: string;
  siteId: string;
  crewId: string;
  details: ReportDetails;
  at: Date;
}

/** Makes these the run's problems. One that it had already keeps its id, and stays cleared if it was. */
export async function replaceSiteProblems(
  tx: Transaction,
  { id: runId, depotId }: { id: string; depotId: string },
  problems: readonly RaisedProblem[],
): Promise<void> {
  await tx.siteProblem.deleteMany({ where: { runId, reportId: { notIn: problems.map(({ reportId }) => reportId) } } });
  if (problems.length === 0) return;
  await tx.siteProblem.createMany({ data: problems.map((one) => ({ ...one, runId, depotId })), skipDuplicates: true });
  await tx.$executeRaw`
    UPDATE "SiteProblem" stored SET "siteId" = said."siteId", details = said.details
    FROM jsonb_to_recordset(${JSON.stringify(problems)}::jsonb) AS said("reportId" text, "siteId" text, details jsonb)
    WHERE "runId" = ${runId}::uuid AND stored."reportId" = said."reportId"
      AND (stored."siteId", stored.details) IS DISTINCT FROM (said."siteId", said.details)`;
}
