import { z } from "zod";
import { measureSchema } from "../../model/observation.js";
import { idSchema } from "../../model/scalars.js";
import { findSites } from "../../store/sites/find-sites.js";
import type { StoredSite } from "../../store/sites/site.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { freshnessShape } from "../learning/last-learned.js";
import { readMeans } from "../learning/read-distributions.js";
import { pageOf, pageQuerySchema, readCursor, type Page } from "../page.js";
import { notFound } from "../refusal.js";
import type { ShownSite } from "./shown-site.js";

export const siteQuerySchema = pageQuerySchema.extend({
  ...freshnessShape,
  tag: idSchema.optional(),
  done: z.stringbool().optional().describe("true: only the sites whose job is done. false: only the others."),
  ...freshnessShape,
});

export async function readSite(context: Context, depotId: string, id: string, fresh = true): Promise<ShownSite> {
  const sites = await findSites(context.db, depotId, { ids: [id] });
  if (sites.length === 0) throw notFound("site", id);
  const [site] = await withMeans(context, depotId, sites, fresh);
  return site;
}

export async function listSites(
  context: Context,
  depotId: string,
  query: z.infer<typeof siteQuerySchema>,
): Promise<Page<ShownSite>> {
  const sites = await findSites(context.db, depotId, {
    tags: query.tag === undefined ? undefined : [query.tag],
    done: query.done,
    afterId: readCursor(query, idSchema),
    limit: query.limit + 1,
  });
  return pageOf(await withMeans(context, depotId, sites, query.fresh), query, ({ id }) => id);
}

async function withMeans(context: Context, depotId: string, sites: StoredSite[], fresh: boolean): Promise<ShownSite[]> {
  const depot = await readDepotWithoutTravel(context.db, depotId);
  const shown = sites.map((site): ShownSite => ({ ...site, expected: {} }));
  const ids = sites.map(({ id }) => id);
  for (const measure of measureSchema.options) {
    const means = await readMeans(context, depot, measure, ids, fresh);
    for (const site of shown) site.expected[measure] = means.get(site.id);
  }
  return shown;
}
