import { z } from "zod";
import { planFormatSchema } from "../../files/exports/format-names.js";
import { PLAN_FORMATS } from "../../files/exports/plan-formats.js";
import { LANGUAGES } from "../../messages/languages.js";
import { idSchema } from "../../model/scalars.js";
import { exportPlan } from "../../operations/exports/export-plan.js";
import { exportRoute } from "../../operations/exports/export-route.js";
import { exportRun } from "../../operations/exports/export-run.js";
import { exportSites } from "../../operations/exports/export-sites.js";
import { TABLE_MEDIA_TYPES, tableFormatSchema } from "../../operations/exports/table-file.js";
import { depotParams, planParams, runParams } from "../path-params.js";
import { route } from "../route.js";
import { sendFile } from "../send-file.js";

const toursQuery = z.strictObject({
  format: planFormatSchema.default("csv").describe("html is the printable sheet, with the rule on it."),
  crewId: idSchema.optional().describe("This crew's tour alone."),
  language: z.enum(LANGUAGES).optional().describe("Of the sheet. Default en."),
});

const TOURS_TYPES = Object.values(PLAN_FORMATS).map(({ mediaType }) => mediaType);

export const exportRoutes = [
  route({
    name: "exportPlan",
    method: "get",
    path: "/v1/plans/{plan}/export",
    summary: "Export a plan for a spreadsheet, a map, a satnav or a printer",
    access: "dispatcher",
    params: planParams,
    query: toursQuery,
    produces: TOURS_TYPES,
    handle: async ({ context, params, query, response }) =>
      sendFile(response, await exportPlan(context, params.plan, query)),
  }),
  route({
    name: "exportRoute",
    method: "get",
    path: "/v1/runs/{run}/route",
    summary: "Export the stops that are still ahead of a run's crews, as a plan is exported",
    access: "dispatcher",
    params: runParams,
    query: toursQuery,
    produces: TOURS_TYPES,
    handle: async ({ context, params, query, response }) =>
      sendFile(response, await exportRoute(context, params.run, query)),
  }),
  route({
    name: "exportRun",
    method: "get",
    path: "/v1/runs/{run}/export",
    summary: "Export a run's reports",
    access: "dispatcher",
    params: runParams,
    query: z.strictObject({ format: z.enum(["csv", "json"]).default("csv") }),
    produces: ["text/csv", "application/json"],
    handle: async ({ context, params, query, response }) =>
      sendFile(response, await exportRun(context, params.run, query.format)),
  }),
  route({
    name: "exportSites",
    method: "get",
    path: "/v1/depots/{depot}/exports/sites",
    summary: "Export a depot's sites, with all that is written on them",
    access: "dispatcher",
    params: depotParams,
    query: z.strictObject({ format: tableFormatSchema }),
    produces: TABLE_MEDIA_TYPES,
    handle: async ({ context, params, query, response }) =>
      sendFile(response, await exportSites(context, params.depot, query.format)),
  }),
];
