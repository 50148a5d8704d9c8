import type { Context } from "../context.js";
import { notFound } from "../refusal.js";
import { findSites } from "./find-sites.js";
import type { StoredSite } from "./site.js";

/** Puts a job that was done back into the pool. */
export async function reopenSite(context: Context, depotId: string, id: string): Promise<StoredSite> {
  const { db } = context;
  const { count } = await db.site.updateMany({
    where: { depotId, id },
    data: { doneAt: null, doneByRunId: null, reopenedAt: context.now() },
  });
  if (count === 0) throw notFound("site", id);
  const [site] = await findSites(db, { depotId, id });
  return site;
}
