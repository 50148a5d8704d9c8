import { daysAheadQuerySchema, daysAheadSchema, readDaysAhead } from "../../operations/horizon/read-days-ahead.js";
import { depotParams } from "../path-params.js";
import { route } from "../route.js";

export const daysAheadRoutes = [
  route({
    name: "readDaysAhead",
    method: "get",
    path: "/v1/depots/{depot}/days-ahead",
    summary: "Look two weeks ahead: each day's work, and what is overdue, due or at risk",
    access: "dispatcher",
    params: depotParams,
    query: daysAheadQuerySchema,
    answer: daysAheadSchema,
    handle: ({ context, params, query }) => readDaysAhead(context, params.depot, query),
  }),
];
