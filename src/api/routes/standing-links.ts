import { z } from "zod";
import { idSchema } from "../../model/scalars.js";
import { currentRunSchema, readCurrentRun } from "../../operations/runs/current-run.js";
import {
  listStandingLinks,
  makeStandingLink,
  newStandingLinkSchema,
  standingLinkSchema,
  withdrawStandingLink,
} from "../../operations/runs/standing-links.js";
import { originOf } from "../origin.js";
import { depotParams } from "../path-params.js";
import { route } from "../route.js";

const linkParams = depotParams.extend({ crew: idSchema });

export const standingLinkRoutes = [
  route({
    name: "listStandingLinks",
    method: "get",
    path: "/v1/depots/{depot}/standing-links",
    summary: "List the crews that have a standing link",
    access: "dispatcher",
    params: depotParams,
    answer: z.object({ items: z.array(standingLinkSchema) }),
    handle: ({ context, params }) => listStandingLinks(context, params.depot),
  }),
  route({
    name: "makeStandingLink",
    method: "post",
    path: "/v1/depots/{depot}/standing-links/{crew}",
    summary: "Make a link that always opens a crew's current run",
    description: 'It withdraws the one that the crew had. Where plans name no crews, the one crew is "1".',
    access: "dispatcher",
    params: linkParams,
    status: 201,
    answer: newStandingLinkSchema,
    handle: ({ context, params, request }) =>
      makeStandingLink(context, params.depot, { crewId: params.crew, origin: originOf(request) }),
  }),
  route({
    name: "withdrawStandingLink",
    method: "delete",
    path: "/v1/depots/{depot}/standing-links/{crew}",
    summary: "Withdraw a crew's standing link",
    access: "dispatcher",
    params: linkParams,
    handle: ({ context, params }) => withdrawStandingLink(context, params.depot, params.crew),
  }),
  route({
    name: "readCurrentRun",
    method: "get",
    path: "/v1/current-run",
    summary: "Find the run that a standing link opens now",
    description: "It takes the link's token, which then serves on that run as the run's own would.",
    access: "crew",
    answer: currentRunSchema,
    handle: ({ context, caller }) => readCurrentRun(context, caller),
  }),
];
