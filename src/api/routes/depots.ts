import { z } from "zod";
import { learnedTimesSchema } from "../../learning/times/learn-times.js";
import { dateSchema } from "../../model/scalars.js";
import { deleteDepot } from "../../operations/depots/delete-depot.js";
import { depotClockSchema, readClock } from "../../operations/depots/read-clock.js";
import { listDepots, readDepot } from "../../operations/depots/read-depots.js";
import { saveDepot } from "../../operations/depots/save-depot.js";
import { pageQuerySchema, pageSchema } from "../../operations/page.js";
import { readTimes } from "../../operations/times/read-times.js";
import { depotInputSchema, depotSchema } from "../../store/depots/depot.js";
import { preconditionHeaders, preconditionOf, tagged } from "../entity-tags.js";
import { ownId, withoutOwnId } from "../own-id.js";
import { depotParams } from "../path-params.js";
import { route } from "../route.js";

export const depotRoutes = [
  route({
    name: "listDepots",
    method: "get",
    path: "/v1/depots",
    summary: "List the depots",
    access: "dispatcher",
    query: pageQuerySchema,
    answer: pageSchema(depotSchema),
    handle: ({ context, query }) => listDepots(context, query),
  }),
  route({
    name: "saveDepot",
    method: "put",
    path: "/v1/depots/{depot}",
    summary: "Create a depot, or replace its settings",
    access: "dispatcher",
    params: depotParams,
    headers: preconditionHeaders,
    body: depotInputSchema.extend(ownId),
    answer: depotSchema,
    handle: async ({ context, params, body, headers, response }) => {
      const input = withoutOwnId(params.depot, body);
      return tagged(response, await saveDepot(context, params.depot, input, preconditionOf(headers)));
    },
  }),
  route({
    name: "readDepot",
    method: "get",
    path: "/v1/depots/{depot}",
    summary: "Read a depot",
    access: "dispatcher",
    params: depotParams,
    answer: depotSchema,
    handle: async ({ context, params, response }) => tagged(response, await readDepot(context.db, params.depot)),
  }),
  route({
    name: "readClock",
    method: "get",
    path: "/v1/depots/{depot}/clock",
    summary: "Read the depot's offsets from UTC, for two years either way",
    access: "dispatcher",
    params: depotParams,
    answer: depotClockSchema,
    handle: ({ context, params }) => readClock(context, params.depot),
  }),
  route({
    name: "readTimes",
    method: "get",
    path: "/v1/depots/{depot}/times",
    summary: "Read the traffic and the time at a stop that the reports' clock tells",
    access: "dispatcher",
    params: depotParams,
    query: z.strictObject({ date: dateSchema.optional().describe("Later runs are not read. Default today.") }),
    answer: learnedTimesSchema,
    handle: ({ context, params, query }) => readTimes(context, params.depot, query.date),
  }),
  route({
    name: "deleteDepot",
    method: "delete",
    path: "/v1/depots/{depot}",
    summary: "Delete a depot, with its sites, history, plans and runs",
    access: "admin",
    params: depotParams,
    headers: preconditionHeaders,
    handle: ({ context, params, headers }) => deleteDepot(context, params.depot, preconditionOf(headers)),
  }),
];
