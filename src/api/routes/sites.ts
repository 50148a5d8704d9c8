import { z } from "zod";
import { dateSchema } from "../../model/scalars.js";
import { siteDistributionsSchema } from "../../operations/learning/distributions.js";
import { readSiteDistributions } from "../../operations/learning/read-distributions.js";
import { pageSchema } from "../../operations/page.js";
import { deleteSite } from "../../operations/sites/delete-site.js";
import { listSites, readSite, siteQuerySchema } from "../../operations/sites/read-sites.js";
import { reopenSite } from "../../operations/sites/reopen-site.js";
import { saveSite } from "../../operations/sites/save-site.js";
import { shownSiteSchema } from "../../operations/sites/shown-site.js";
import { siteInputSchema, storedSiteSchema } from "../../store/sites/site.js";
import { ignoring } from "../ignoring.js";
import { ownId, withoutOwnId } from "../own-id.js";
import { depotParams, siteParams } from "../path-params.js";
import { route } from "../route.js";

export const siteRoutes = [
  route({
    name: "listSites",
    method: "get",
    path: "/v1/depots/{depot}/sites",
    summary: "List a depot's sites, with what each tends to hold",
    access: "dispatcher",
    params: depotParams,
    query: siteQuerySchema,
    answer: pageSchema(shownSiteSchema),
    handle: ({ context, params, query }) => listSites(context, params.depot, query),
  }),
  route({
    name: "saveSite",
    method: "put",
    path: "/v1/depots/{depot}/sites/{site}",
    summary: "Create or replace a site",
    description: "Its history stays, and so does whether its job is done.",
    access: "dispatcher",
    params: siteParams,
    body: ignoring(["expected", "doneAt"], siteInputSchema.extend(ownId)),
    answer: storedSiteSchema,
    handle: ({ context, params, body }) =>
      saveSite(context, params.depot, params.site, withoutOwnId(params.site, body)),
  }),
  route({
    name: "readSite",
    method: "get",
    path: "/v1/depots/{depot}/sites/{site}",
    summary: "Read a site",
    access: "dispatcher",
    params: siteParams,
    answer: shownSiteSchema,
    handle: ({ context, params }) => readSite(context, params.depot, params.site),
  }),
  route({
    name: "deleteSite",
    method: "delete",
    path: "/v1/depots/{depot}/sites/{site}",
    summary: "Delete a site, with its history",
    access: "dispatcher",
    params: siteParams,
    handle: ({ context, params }) => deleteSite(context, params.depot, params.site),
  }),
  route({
    name: "reopenSite",
    method: "post",
    path: "/v1/depots/{depot}/sites/{site}/reopen",
    summary: "Put a job that was done back into the pool",
    access: "dispatcher",
    params: siteParams,
    answer: storedSiteSchema,
    handle: ({ context, params }) => reopenSite(context, params.depot, params.site),
  }),
  route({
    name: "readSiteDistributions",
    method: "get",
    path: "/v1/depots/{depot}/sites/{site}/distributions",
    summary: "Read what a site may hold, and what that rests on",
    access: "dispatcher",
    params: siteParams,
    query: z.strictObject({ date: dateSchema.optional().describe("Default today.") }),
    answer: siteDistributionsSchema,
    handle: ({ context, params, query }) => readSiteDistributions(context, params.depot, params.site, query.date),
  }),
];
