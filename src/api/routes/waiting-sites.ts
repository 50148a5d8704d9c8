import { z } from "zod";
import { latSchema, lonSchema, nameSchema } from "../../model/scalars.js";
import { correctAddress, discardWaitingSite, lookUpAgain } from "../../operations/addresses/change-waiting-sites.js";
import { listWaitingSites, waitingListSchema } from "../../operations/addresses/list-waiting-sites.js";
import { pinSite } from "../../operations/addresses/place-site.js";
import { pageQuerySchema } from "../../operations/page.js";
import { waitingSiteSchema } from "../../store/addresses/waiting-site.js";
import { storedSiteSchema } from "../../store/sites/site.js";
import { depotParams, siteParams } from "../path-params.js";
import { route } from "../route.js";

export const waitingSiteRoutes = [
  route({
    name: "listWaitingSites",
    method: "get",
    path: "/v1/depots/{depot}/waiting-sites",
    summary: "List the sites that have no position yet, and how far the geocoder has got",
    access: "dispatcher",
    params: depotParams,
    query: pageQuerySchema,
    answer: waitingListSchema,
    handle: ({ context, params, query }) => listWaitingSites(context, params.depot, query),
  }),
  route({
    name: "pinSite",
    method: "post",
    path: "/v1/depots/{depot}/waiting-sites/{site}/pin",
    summary: "Give a waiting site its position, which makes it a site",
    access: "dispatcher",
    params: siteParams,
    body: z.strictObject({ lat: latSchema, lon: lonSchema }),
    answer: storedSiteSchema,
    handle: ({ context, params, body }) => pinSite(context, params.depot, params.site, body),
  }),
  route({
    name: "correctAddress",
    method: "patch",
    path: "/v1/depots/{depot}/waiting-sites/{site}",
    summary: "Correct a waiting site's address, and have that looked up",
    access: "dispatcher",
    params: siteParams,
    body: z.strictObject({ address: nameSchema.trim().min(1) }),
    answer: waitingSiteSchema,
    handle: ({ context, params, body }) => correctAddress(context, params.depot, params.site, body.address),
  }),
  route({
    name: "discardWaitingSite",
    method: "delete",
    path: "/v1/depots/{depot}/waiting-sites/{site}",
    summary: "Discard a waiting site",
    access: "dispatcher",
    params: siteParams,
    handle: ({ context, params }) => discardWaitingSite(context, params.depot, params.site),
  }),
  route({
    name: "lookUpAgain",
    method: "post",
    path: "/v1/depots/{depot}/look-up",
    summary: "Have the geocoder look up the waiting sites that it has not answered for",
    access: "dispatcher",
    params: depotParams,
    handle: ({ context, params }) => lookUpAgain(context, params.depot),
  }),
];
