import { z } from "zod";
import { pageSchema } from "../../operations/page.js";
import { listSiteProblems, setCleared, siteProblemQuerySchema } from "../../operations/sites/site-problems.js";
import { siteProblemSchema } from "../../store/site-problems/site-problem.js";
import { depotParams } from "../path-params.js";
import { route } from "../route.js";

export const siteProblemRoutes = [
  route({
    name: "listSiteProblems",
    method: "get",
    path: "/v1/depots/{depot}/site-problems",
    summary: "List the problems that drivers have reported, newest first",
    access: "dispatcher",
    params: depotParams,
    query: siteProblemQuerySchema,
    answer: pageSchema(siteProblemSchema),
    handle: ({ context, params, query }) => listSiteProblems(context, params.depot, query),
  }),
  route({
    name: "clearSiteProblem",
    method: "patch",
    path: "/v1/depots/{depot}/site-problems/{problem}",
    summary: "Clear a problem, or open it again",
    access: "dispatcher",
    params: depotParams.extend({ problem: z.guid() }),
    body: z.strictObject({ cleared: z.boolean() }),
    answer: siteProblemSchema,
    handle: ({ context, params, body }) => setCleared(context, params.depot, params.problem, body.cleared),
  }),
];
