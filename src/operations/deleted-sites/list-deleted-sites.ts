import { z } from "zod";
import { idSchema, instantSchema } from "../../model/scalars.js";
import type { DeletedSite } from "../../store/deleted-sites/deleted-site.js";
import { findDeletedSites } from "../../store/deleted-sites/find-deleted-sites.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { pageOf, pageQuerySchema, readCursor, type Page } from "../page.js";

export const deletedSiteQuerySchema = pageQuerySchema.extend({ siteId: idSchema.optional() });

const cursorSchema = z.object({ deletedAt: instantSchema, id: z.uuid() });

/** The latest first. */
export async function listDeletedSites(
  { db }: Context,
  depotId: string,
  query: z.infer<typeof deletedSiteQuerySchema>,
): Promise<Page<DeletedSite>> {
  await readDepotWithoutTravel(db, depotId);
  const filter = { siteId: query.siteId, after: readCursor(query, cursorSchema), limit: query.limit + 1 };
  return pageOf(await findDeletedSites(db, depotId, filter), query, ({ deletedAt, id }) => ({ deletedAt, id }));
}
