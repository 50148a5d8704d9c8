import { reportSchema } from "../../model/report.js";
import type { Transaction } from "../database.js";
import { decodeStored } from "../stored-json.js";
import { replanChangesSchema, type Replan, type StoredRun } from "./run.js";

const REPORT = { name: "report", version: 1, schema: reportSchema };
const CHANGES = { name: "replan", version: 1, schema: replanChangesSchema };

interface Row extends Omit<StoredRun, "replans" | "received"> {
  replans: (Replan & { changes: unknown; formatVersion: number })[];
  received: { body: unknown; formatVersion: number; receivedAt: string; byCrew: boolean }[];
}

/** One statement, so that it sees one moment. */
export async function findRun(db: Transaction, id: string): Promise<StoredRun | undefined> {
  const [row] = await db.$queryRaw<Row[]>`/* prepared */
    SELECT run.id, "depotId", "timeZone", "planId", date::text, "startedAt", "closedAt", "finishedAt", revision,
      "settledRevision", "dayProblem" IS NOT NULL AS "hasDayProblem", run.warnings,
      (SELECT coalesce(json_agg(json_build_object(
         'planId', plan.id, 'cause', cause, 'status', status, 'failure', failure, 'crewIds', "crewIds",
         'addSiteIds', "addSiteIds", 'closeSiteIds', "closeSiteIds", 'fromSiteIds', "fromSiteIds",
         'hasDayProblem', replan."dayProblem" IS NOT NULL, 'changes', replan.changes,
         'formatVersion', replan."formatVersion"
       ) ORDER BY position), '[]')
       FROM "Replan" replan JOIN "Plan" plan ON plan.id = replan."planId" WHERE "runId" = run.id) AS replans,
      (SELECT coalesce(json_agg(json_build_object(
         'body', body, 'formatVersion', report."formatVersion", 'receivedAt', "receivedAt", 'byCrew', "byCrew"
       ) ORDER BY position), '[]')
       FROM "Report" report WHERE "runId" = run.id) AS received
    FROM "Run" run JOIN "Depot" depot ON depot.id = "depotId"
    WHERE run.id = ${id}::uuid`;
  if (!row) return undefined;
  return {
    ...row,
    replans: row.replans.map(({ changes, formatVersion, ...replan }) => ({
      ...replan,
      ...decodeStored(CHANGES, changes, formatVersion),
    })),
    received: row.received.map(({ body, formatVersion, receivedAt, byCrew }) => ({
      report: decodeStored(REPORT, body, formatVersion),
      receivedAt: new Date(receivedAt),
      byCrew,
    })),
  };
}
