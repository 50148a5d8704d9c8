import { z } from "zod";
import { idSchema, instantSchema } from "../../model/scalars.js";
import { pageSchema } from "../../operations/page.js";
import { closeRun } from "../../operations/runs/close-run.js";
import { makeAnotherLink } from "../../operations/runs/crew-link.js";
import { readLiveForecast } from "../../operations/runs/live-forecast.js";
import { listRuns, runQuerySchema } from "../../operations/runs/read-runs.js";
import { replanRequestSchema } from "../../operations/runs/replan/replan-request.js";
import { replanRun } from "../../operations/runs/replan/replan-run.js";
import {
  crewLinkSchema,
  liveForecastSchema,
  runSummarySchema,
  shownRunSchema,
  startedRunSchema,
} from "../../operations/runs/shown-run.js";
import { startRun } from "../../operations/runs/start-run.js";
import { planReceiptSchema } from "../../store/plans/plan-summary.js";
import { originOf } from "../origin.js";
import { planParams, runParams } from "../path-params.js";
import { route } from "../route.js";

/** What a dispatcher does with runs. */
export const runRoutes = [
  route({
    name: "startRun",
    method: "post",
    path: "/v1/plans/{plan}/runs",
    summary: "Start a run, with a link for each crew",
    access: "dispatcher",
    params: planParams,
    body: z.strictObject({
      startedAt: instantSchema.optional().describe("Default: now, or the plan's start if that is on a later day."),
    }),
    status: 201,
    answer: startedRunSchema,
    async handle({ context, params, body, request, response }) {
      const run = await startRun(context, params.plan, { ...body, origin: originOf(request) });
      response.location(`/v1/runs/${run.id}`);
      return run;
    },
  }),
  route({
    name: "listRuns",
    method: "get",
    path: "/v1/runs",
    summary: "List runs, newest first, with their progress and forecasts",
    access: "dispatcher",
    query: runQuerySchema,
    answer: pageSchema(runSummarySchema),
    handle: ({ context, query }) => listRuns(context, query),
  }),
  route({
    name: "readLiveForecast",
    method: "get",
    path: "/v1/runs/{run}/forecast",
    summary: "Forecast the rest of a run from its reports: the chance of the quota, and when each crew is back",
    access: "dispatcher",
    params: runParams,
    answer: liveForecastSchema,
    handle: ({ context, params }) => readLiveForecast(context, params.run),
  }),
  route({
    name: "replanRun",
    method: "post",
    path: "/v1/runs/{run}/replan",
    summary: "Plan the rest of a run anew, from where its crews stand. It can take crews out, and bring crews in",
    access: "dispatcher",
    params: runParams,
    body: replanRequestSchema,
    status: 202,
    answer: planReceiptSchema,
    handle: ({ context, params, body }) => replanRun(context, params.run, body),
  }),
  route({
    name: "closeRun",
    method: "post",
    path: "/v1/runs/{run}/close",
    summary: "Send every crew home",
    access: "dispatcher",
    params: runParams,
    answer: shownRunSchema,
    handle: ({ context, params }) => closeRun(context, params.run),
  }),
  route({
    name: "makeCrewToken",
    method: "post",
    path: "/v1/runs/{run}/crews/{crew}/token",
    summary: "Make another link for a crew",
    access: "dispatcher",
    params: runParams.extend({ crew: idSchema }),
    body: z.strictObject({ revokeEarlier: z.boolean().default(false).describe("As when a phone is lost.") }),
    status: 201,
    answer: crewLinkSchema,
    handle: ({ context, params, body, request }) =>
      makeAnotherLink(context, params.run, { ...body, crewId: params.crew, origin: originOf(request) }),
  }),
];
