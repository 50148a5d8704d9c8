import type { Response } from "express";
import { z } from "zod";
import { planFormatSchema } from "../../files/exports/format-names.js";
import { PLAN_FORMATS } from "../../files/exports/plan-formats.js";
import { SHEET_POLICY } from "../../files/exports/sheet-style.js";
import { LANGUAGES } from "../../messages/languages.js";
import { idSchema } from "../../model/scalars.js";
import { exportPlan } from "../../operations/exports/export-plan.js";
import { exportRun } from "../../operations/exports/export-run.js";
import type { ExportedFile } from "../../operations/exports/exported-file.js";
import { planParams, runParams } from "../path-params.js";
import { route } from "../route.js";

export const exportRoutes = [
  route({
    name: "exportPlan",
    method: "get",
    path: "/v1/plans/{plan}/export",
    summary: "Export a plan for a spreadsheet, a map, a satnav or a printer",
    access: "dispatcher",
    params: planParams,
    query: z.strictObject({
      format: planFormatSchema.default("csv").describe("html is the printable sheet, with the rule on it."),
      crewId: idSchema.optional().describe("This crew's tour alone."),
      language: z.enum(LANGUAGES).optional().describe("Of the sheet. Default en."),
    }),
    produces: Object.values(PLAN_FORMATS).map(({ mediaType }) => mediaType),
    handle: async ({ context, params, query, response }) =>
      send(response, await exportPlan(context, params.plan, query)),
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
      send(response, await exportRun(context, params.run, query.format)),
  }),
];

function send(response: Response, { name, mediaType, text }: ExportedFile): void {
  response.attachment(name).type(mediaType).set("Content-Security-Policy", SHEET_POLICY).send(text);
}
