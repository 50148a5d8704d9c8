import { z } from "zod";
import { nameOfCaller } from "../../operations/access/caller-name.js";
import { deleteSites } from "../../operations/deleted-sites/delete-sites.js";
import { deletedSiteQuerySchema, listDeletedSites } from "../../operations/deleted-sites/list-deleted-sites.js";
import { eraseDeletedSite, restoreRequestSchema, restoreSites } from "../../operations/deleted-sites/restore-sites.js";
import { pageSchema } from "../../operations/page.js";
import { siteIdsSchema } from "../../operations/sites/change-sites.js";
import { deletedSiteSchema } from "../../store/deleted-sites/deleted-site.js";
import { depotParams } from "../path-params.js";
import { route } from "../route.js";

export const deletedSiteRoutes = [
  route({
    name: "listDeletedSites",
    method: "get",
    path: "/v1/depots/{depot}/deleted-sites",
    summary: "List the deleted sites, the latest first",
    access: "dispatcher",
    params: depotParams,
    query: deletedSiteQuerySchema,
    answer: pageSchema(deletedSiteSchema),
    handle: ({ context, params, query }) => listDeletedSites(context, params.depot, query),
  }),
  route({
    name: "deleteSites",
    method: "post",
    path: "/v1/depots/{depot}/deleted-sites",
    summary: "Delete many sites, all or none",
    access: "dispatcher",
    params: depotParams,
    body: z.strictObject({ siteIds: siteIdsSchema }),
    answer: z.object({ ids: z.array(z.uuid()).describe("The deletions' ids, by which they can be restored.") }),
    handle: ({ context, caller, params, body }) =>
      deleteSites(context, params.depot, body.siteIds, nameOfCaller(caller)),
  }),
  route({
    name: "restoreSites",
    method: "post",
    path: "/v1/depots/{depot}/restored-sites",
    summary: "Bring deleted sites back with their history, all or none",
    access: "dispatcher",
    params: depotParams,
    body: restoreRequestSchema,
    answer: z.object({ restored: z.int() }),
    handle: ({ context, params, body }) => restoreSites(context, params.depot, body),
  }),
  route({
    name: "eraseDeletedSite",
    method: "delete",
    path: "/v1/depots/{depot}/deleted-sites/{deletion}",
    summary: "Erase a deleted site and its history for good",
    access: "admin",
    params: depotParams.extend({ deletion: z.guid("must be a deletion's id") }),
    handle: ({ context, params }) => eraseDeletedSite(context, params.depot, params.deletion),
  }),
];
