import { deleteDepot } from "../../operations/depots/delete-depot.js";
import { listDepots, readDepot } from "../../operations/depots/read-depots.js";
import { saveDepot } from "../../operations/depots/save-depot.js";
import { pageQuerySchema, pageSchema } from "../../operations/page.js";
import { depotInputSchema, depotSchema } from "../../store/depots/depot.js";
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
    body: depotInputSchema.extend(ownId),
    answer: depotSchema,
    handle: ({ context, params, body }) => saveDepot(context, params.depot, withoutOwnId(params.depot, body)),
  }),
  route({
    name: "readDepot",
    method: "get",
    path: "/v1/depots/{depot}",
    summary: "Read a depot",
    access: "dispatcher",
    params: depotParams,
    answer: depotSchema,
    handle: ({ context, params }) => readDepot(context.db, params.depot),
  }),
  route({
    name: "deleteDepot",
    method: "delete",
    path: "/v1/depots/{depot}",
    summary: "Delete a depot, with its sites, history, plans and runs",
    access: "admin",
    params: depotParams,
    handle: ({ context, params }) => deleteDepot(context, params.depot),
  }),
];
