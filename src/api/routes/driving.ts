import { z } from "zod";
import { REPORT_LIMITS } from "../../model/report-details.js";
import { reportSchema } from "../../model/report.js";
import { idSchema } from "../../model/scalars.js";
import type { Caller } from "../../operations/access/authenticate.js";
import { SERVICE_LIMITS } from "../../operations/limits.js";
import { Refusal } from "../../operations/refusal.js";
import { PHOTO_TYPES, readPhoto, savePhoto } from "../../operations/runs/photos.js";
import { readBundle } from "../../operations/runs/read-bundle.js";
import { directorySchema, readDirectory } from "../../operations/runs/read-directory.js";
import { readRun } from "../../operations/runs/read-runs.js";
import { recordReports } from "../../operations/runs/record-reports.js";
import { bundleSchema, reportAnswerSchema, shownRunSchema } from "../../operations/runs/shown-run.js";
import { runParams } from "../path-params.js";
import { bytesReader } from "../read-bytes.js";
import { route } from "../route.js";

const reportParams = runParams.extend({ report: idSchema });

/** What a crew's token may do, and the way to see its photos. */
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
    query: z.strictObject({
      crewId: idSchema.optional().describe("Needed with a key, where there are several."),
      formatVersion: z.coerce
        .number()
        .int()
        .min(1)
        .optional()
        .describe(
          "The newest format of plan that the caller can drive. A newer plan is a 409. Default: any, or 1 for a driver's browser.",
        ),
    }),
    answer: bundleSchema,
    handle({ context, caller, params, query, request }) {
      const { crewId = crewOf(caller) } = query;
      if (caller.role === "crew" && crewId !== caller.crewId) {
        throw new Refusal("forbidden", `This token is for crew "${caller.crewId}".`);
      }
      // The first release's page names no format, and would drive whatever it is given by its own rules.
      const isPage = caller.role === "crew" && request.get("user-agent")?.startsWith("Mozilla/");
      return readBundle(context, params.run, {
        crewId,
        formatVersion: query.formatVersion ?? (isPage ? 1 : undefined),
      });
    },
  }),
  route({
    name: "readDirectory",
    method: "get",
    path: "/v1/runs/{run}/sites",
    summary: "List every site that a crew may report on",
    access: "crew",
    params: runParams,
    answer: directorySchema,
    handle: ({ context, params }) => readDirectory(context, params.run),
  }),
  route({
    name: "savePhoto",
    method: "put",
    path: "/v1/runs/{run}/reports/{report}/photo",
    summary: "Give a report a photo",
    description: "Send it after its report, so that no amount waits for it. A correction keeps it.",
    access: "crew",
    params: reportParams,
    upload: `A JPEG, PNG or WebP file of up to ${REPORT_LIMITS.photoBytes / 2 ** 20} MiB.`,
    async handle({ context, caller, params, request, response }) {
      const file = await bytesReader(REPORT_LIMITS.photoBytes)(request, response);
      await savePhoto(context, { runId: params.run, reportId: params.report }, file, crewOf(caller));
    },
  }),
  route({
    name: "readPhoto",
    method: "get",
    path: "/v1/runs/{run}/reports/{report}/photo",
    summary: "Read a report's photo",
    access: "dispatcher",
    params: reportParams,
    produces: PHOTO_TYPES,
    async handle({ context, params, response }) {
      const { mediaType, bytes } = await readPhoto(context, { runId: params.run, reportId: params.report });
      response.type(mediaType).send(Buffer.from(bytes));
    },
  }),
];

function crewOf(caller: Caller): string | undefined {
  return caller.role === "crew" ? caller.crewId : undefined;
}
