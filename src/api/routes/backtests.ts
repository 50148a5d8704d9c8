import { deleteBacktest } from "../../operations/backtests/delete-backtest.js";
import { readBacktest } from "../../operations/backtests/read-backtest.js";
import { startBacktest } from "../../operations/backtests/start-backtest.js";
import { backtestRequestSchema, backtestSchema } from "../../store/backtests/backtest.js";
import { depotParams } from "../path-params.js";
import { route } from "../route.js";

const path = "/v1/depots/{depot}/backtest";

export const backtestRoutes = [
  route({
    name: "startBacktest",
    method: "post",
    path,
    summary: "Replay a depot's past days, in place of its last backtest",
    access: "dispatcher",
    params: depotParams,
    body: backtestRequestSchema,
    status: 202,
    answer: backtestSchema,
    handle: ({ context, params, body }) => startBacktest(context, params.depot, body),
  }),
  route({
    name: "readBacktest",
    method: "get",
    path,
    summary: "Read a depot's backtest, or how far it is",
    description: "null if it has none.",
    access: "dispatcher",
    params: depotParams,
    answer: backtestSchema.nullable(),
    handle: ({ context, params }) => readBacktest(context, params.depot),
  }),
  route({
    name: "deleteBacktest",
    method: "delete",
    path,
    summary: "Stop a depot's backtest, and forget it",
    access: "dispatcher",
    params: depotParams,
    handle: ({ context, params }) => deleteBacktest(context, params.depot),
  }),
];
