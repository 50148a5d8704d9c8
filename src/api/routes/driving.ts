import { z } from "zod";
import { reportSchema } from "../../model/report.js";
import { idSchema } from "../../model/scalars.js";
import type { Caller } from "../../operations/access/authenticate.js";
import { SERVICE_LIMITS } from "../../operations/limits.js";
import { Refusal } from "../../operations/refusal.js";
import { readBundle } from "../../operations/runs/read-bundle.js";
import { readRun } from "../../operations/runs/read-runs.js";
import { recordReports } from "../../operations/runs/record-reports.js";
import { bundleSchema, reportAnswerSchema, shownRunSchema } from "../../operations/runs/shown-run.js";
import { runParams } from "../path-params.js";
import { route } from "../route.js";

/** What a crew's token may do. */
export const drivingRoutes = [
  route({
    name: "recordReports",
    method: "post",
    path: "/v1/runs/{run}/reports",
    summary: "Report, and get the next step",
    description: "All or none are recorded. A report that is sent again changes nothing. An empty list just asks.",
    access: "crew",
    params: runParams,
    body: z.strictObject({ reports: z.array(reportSchema).max(SERVICE_LIMITS.reportsPerRequest) }),
    maxBodyBytes: SERVICE_LIMITS.reportsBodyBytes,
    answer: reportAnswerSchema,
    handle: ({ context, caller, params, body }) => recordReports(context, params.run, body.reports, crewOf(caller)),
  }),
  route({
    name: "readRun",
    method: "get",
    path: "/v1/runs/{run}",
    summary: "Read a run, with its reports",
    access: "crew",
    params: runParams,
    answer: shownRunSchema,
    handle: ({ context, caller, params }) => readRun(context, params.run, crewOf(caller)),
  }),
  route({
    name: "readBundle",
    method: "get",
    path: "/v1/runs/{run}/bundle",
    summary: "Read what a phone needs offline",
    access: "crew",
    params: runParams,
    query: z.strictObject({ crewId: idSchema.optional().describe("Needed with a key, where there are several.") }),
    answer: bundleSchema,
    handle({ context, caller, params, query }) {
      const { crewId = crewOf(caller) } = query;
      if (caller.role === "crew" && crewId !== caller.crewId) {
        throw new Refusal("forbidden", `This token is for crew "${caller.crewId}".`);
      }
      return readBundle(context, params.run, crewId);
    },
  }),
];

function crewOf(caller: Caller): string | undefined {
  return caller.role === "crew" ? caller.crewId : undefined;
}
