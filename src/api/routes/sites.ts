import { z } from "zod";
import { PROBLEM_LIMITS } from "../../model/limits.js";
import { dateSchema, idSchema } from "../../model/scalars.js";
import { nameOfCaller } from "../../operations/access/caller-name.js";
import { deleteSite } from "../../operations/deleted-sites/delete-sites.js";
import { siteDistributionsSchema } from "../../operations/learning/distributions.js";
import { freshnessShape } from "../../operations/learning/last-learned.js";
import { readSiteDistributions } from "../../operations/learning/read-distributions.js";
import { pageSchema } from "../../operations/page.js";
import { changeSites, siteChangeSchema } from "../../operations/sites/change-sites.js";
import { listSites, readSite, siteQuerySchema } from "../../operations/sites/read-sites.js";
import { reopenSite } from "../../operations/sites/reopen-site.js";
import { saveSite } from "../../operations/sites/save-site.js";
import { shownSiteSchema } from "../../operations/sites/shown-site.js";
import { siteVersion } from "../../operations/sites/site-version.js";
import { syncResultSchema, syncSites } from "../../operations/sites/sync-sites.js";
import { siteInputSchema, storedSiteSchema } from "../../store/sites/site.js";
import { preconditionHeaders, preconditionOf, tagged } from "../entity-tags.js";
import { ignoring } from "../ignoring.js";
import { ownId, withoutOwnId } from "../own-id.js";
import { depotParams, siteParams } from "../path-params.js";
import { route } from "../route.js";

const READ_ONLY = ["expected", "doneAt"];

const syncSchema = z.strictObject({
  sites: z
    .array(ignoring(READ_ONLY, siteInputSchema.extend({ id: idSchema })))
    .min(1)
    .max(PROBLEM_LIMITS.sites),
  switchOffOthers: z.boolean().default(false).describe("Switch off the depot's sites that are not in the list."),
});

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
    name: "syncSites",
    method: "put",
    path: "/v1/depots/{depot}/sites",
    summary: "Create or replace many sites, all or none",
    access: "dispatcher",
    params: depotParams,
    body: syncSchema,
    answer: syncResultSchema,
    handle: ({ context, params, body }) => syncSites(context, params.depot, body),
  }),
  route({
    name: "changeSites",
    method: "patch",
    path: "/v1/depots/{depot}/sites",
    summary: "Make one change to many sites, all or none",
    access: "dispatcher",
    params: depotParams,
    body: siteChangeSchema,
    answer: z.object({ updated: z.int() }),
    handle: ({ context, params, body }) => changeSites(context, params.depot, body),
  }),
  route({
    name: "saveSite",
    method: "put",
    path: "/v1/depots/{depot}/sites/{site}",
    summary: "Create or replace a site",
    description: "Its history stays, and so does whether its job is done.",
    access: "dispatcher",
    params: siteParams,
    headers: preconditionHeaders,
    body: ignoring(READ_ONLY, siteInputSchema.extend(ownId)),
    answer: storedSiteSchema,
    handle: async ({ context, params: { depot, site }, body, headers, response }) => {
      const saved = await saveSite(context, depot, site, withoutOwnId(site, body), preconditionOf(headers));
      return tagged(response, saved, siteVersion);
    },
  }),
  route({
    name: "readSite",
    method: "get",
    path: "/v1/depots/{depot}/sites/{site}",
    summary: "Read a site",
    access: "dispatcher",
    params: siteParams,
    query: z.strictObject(freshnessShape),
    answer: shownSiteSchema,
    handle: async ({ context, params, query, response }) =>
      tagged(response, await readSite(context, params.depot, params.site, query.fresh), siteVersion),
  }),
  route({
    name: "deleteSite",
    method: "delete",
    path: "/v1/depots/{depot}/sites/{site}",
    summary: "Delete a site, with its history",
    description: "Both are kept among the deleted sites, and can be restored.",
    access: "dispatcher",
    params: siteParams,
    headers: preconditionHeaders,
    handle: ({ context, caller, params, headers }) =>
      deleteSite(context, params.depot, params.site, nameOfCaller(caller), preconditionOf(headers)),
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
    query: z.strictObject({ date: dateSchema.optional().describe("Default today."), ...freshnessShape }),
    answer: siteDistributionsSchema,
    handle: ({ context, params, query }) => readSiteDistributions(context, params.depot, params.site, query),
  }),
];
