import { forgetRoads } from "../../operations/roads/forget-roads.js";
import { readPlanShapes } from "../../operations/roads/read-plan-shapes.js";
import { planShapesSchema } from "../../store/plans/plan-shapes.js";
import { depotParams, planParams } from "../path-params.js";
import { route } from "../route.js";

export const roadRoutes = [
  route({
    name: "readPlanShapes",
    method: "get",
    path: "/v1/plans/{plan}/shapes",
    summary: "Read the roads along a plan's tours, for a map",
    description: "The road engine is asked the first time. If it is down, the answer is a 502.",
    access: "dispatcher",
    params: planParams,
    answer: planShapesSchema,
    handle: ({ context, params }) => readPlanShapes(context, params.plan),
  }),
  route({
    name: "forgetRoads",
    method: "delete",
    path: "/v1/depots/{depot}/road-cache",
    summary: "Forget a depot's road times, as after a new map was loaded",
    access: "admin",
    params: depotParams,
    handle: ({ context, params }) => forgetRoads(context, params.depot),
  }),
];
