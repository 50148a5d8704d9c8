import { findSites } from "../../store/sites/find-sites.js";
import { markReopened } from "../../store/sites/mark-reopened.js";
import type { StoredSite } from "../../store/sites/site.js";
import type { Context } from "../context.js";
import { notFound } from "../refusal.js";

/** Puts a job that was done back into the pool. */
export async function reopenSite(context: Context, depotId: string, id: string): Promise<StoredSite> {
  const { db } = context;
  await markReopened(db, depotId, id, context.now());
  const [site] = await findSites(db, depotId, { ids: [id] });
  if (!site) throw notFound("site", id);
  return site;
}
