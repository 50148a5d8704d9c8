import { z } from "zod";
import { problemSchema } from "../../model/problem.js";
import { idSchema } from "../../model/scalars.js";
import { changePlan, changeRequestSchema } from "../../operations/changes/change-plan.js";
import { undoChange } from "../../operations/changes/undo-change.js";
import { pageSchema } from "../../operations/page.js";
import { cancelPlan } from "../../operations/plans/end-plan.js";
import {
  listPlans,
  planQuerySchema,
  readPlan,
  readProblemJson,
  readProblemWithoutTimes,
} from "../../operations/plans/read-plans.js";
import { shownPlanSchema } from "../../operations/plans/shown-plan.js";
import { submitPlan } from "../../operations/plans/submit-plan.js";
import { watchPlan } from "../../operations/plans/watch-plan.js";
import { requestSchemaFor, submittedRequestSchema } from "../../store/plans/plan-request.js";
import { planReceiptSchema, planSummarySchema } from "../../store/plans/plan-summary.js";
import { planParams } from "../path-params.js";
import { route } from "../route.js";
import { sendEvents } from "../server-sent-events.js";

export const planRoutes = [
  route({
    name: "submitPlan",
    method: "post",
    path: "/v1/plans",
    summary: "Ask for a plan, from a depot or of a whole problem",
    access: "dispatcher",
    headers: z.object({
      "idempotency-key": idSchema.optional().describe("Sent again with the same request, it gives the same plan."),
    }),
    body: submittedRequestSchema,
    bodyFor: requestSchemaFor,
    status: 202,
    answer: planReceiptSchema,
    async handle({ context, caller, headers, body, response }) {
      const sent = headers["idempotency-key"];
      // Each key has idempotency keys of its own.
      const receipt = await submitPlan(context, body, sent && "key" in caller ? `${caller.key.id} ${sent}` : undefined);
      response.location(`/v1/plans/${receipt.id}`);
      return receipt;
    },
  }),
  route({
    name: "listPlans",
    method: "get",
    path: "/v1/plans",
    summary: "List plans, newest first",
    access: "dispatcher",
    query: planQuerySchema,
    answer: pageSchema(planSummarySchema),
    handle: ({ context, query }) => listPlans(context, query),
  }),
  route({
    name: "readPlan",
    method: "get",
    path: "/v1/plans/{plan}",
    summary: "Read a plan",
    access: "dispatcher",
    params: planParams,
    answer: shownPlanSchema,
    handle: ({ context, params }) => readPlan(context, params.plan),
  }),
  route({
    name: "readProblem",
    method: "get",
    path: "/v1/plans/{plan}/problem",
    summary: "Read a plan's frozen problem",
    description: "From it, and the request's strategy, effort and seed, `quotaroute plan` makes the same plan.",
    access: "dispatcher",
    params: planParams,
    query: z.strictObject({ matrix: z.stringbool().default(true).describe("false leaves the rows of a matrix out.") }),
    produces: ["application/json"],
    answer: problemSchema.optional(),
    async handle({ context, params, query, response }) {
      const read = query.matrix ? readProblemJson : readProblemWithoutTimes;
      return void response.type("json").send(await read(context.db, params.plan));
    },
  }),
  route({
    name: "watchPlan",
    method: "get",
    path: "/v1/plans/{plan}/events",
    summary: "Follow a plan's progress",
    description:
      "Each event's data is `{ id, status, progress, error? }`. The stream ends with the plan's last status.",
    access: "dispatcher",
    params: planParams,
    produces: ["text/event-stream"],
    handle: ({ context, params, response }) => sendEvents(response, (gone) => watchPlan(context, params.plan, gone)),
  }),
  route({
    name: "cancelPlan",
    method: "post",
    path: "/v1/plans/{plan}/cancel",
    summary: "Cancel a plan that is not yet ready",
    access: "dispatcher",
    params: planParams,
    answer: planSummarySchema,
    handle: ({ context, params }) => cancelPlan(context, params.plan),
  }),
  route({
    name: "changePlan",
    method: "post",
    path: "/v1/plans/{plan}/changes",
    summary: "Move, add, drop or pin stops by hand",
    description: "Makes a new plan that supersedes this one. Its warnings name any limit that the changes break.",
    access: "dispatcher",
    params: planParams,
    body: changeRequestSchema,
    status: 201,
    answer: shownPlanSchema,
    async handle({ context, params, body, response }) {
      const plan = await changePlan(context, params.plan, body);
      response.location(`/v1/plans/${plan.id}`);
      return plan;
    },
  }),
  route({
    name: "undoChange",
    method: "post",
    path: "/v1/plans/{plan}/undo",
    summary: "Put back the plan that this one superseded",
    access: "dispatcher",
    params: planParams,
    answer: shownPlanSchema,
    handle: ({ context, params }) => undoChange(context, params.plan),
  }),
];
