import { z } from "zod";
import { idSchema } from "../../model/scalars.js";
import { findSiteProblems } from "../../store/site-problems/find-site-problems.js";
import { markCleared } from "../../store/site-problems/mark-cleared.js";
import type { SiteProblem } from "../../store/site-problems/site-problem.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { pageOf, pageQuerySchema, readCursor, type Page } from "../page.js";
import { notFound } from "../refusal.js";

export const siteProblemQuerySchema = pageQuerySchema.extend({
  siteId: idSchema.optional(),
  status: z.enum(["open", "cleared", "any"]).default("open"),
});

/** Newest first. */
export async function listSiteProblems(
  { db }: Context,
  depotId: string,
  query: z.infer<typeof siteProblemQuerySchema>,
): Promise<Page<SiteProblem>> {
  const { siteId, status, limit } = query;
  await readDepotWithoutTravel(db, depotId);
  const filter = { siteId, isCleared: status === "any" ? undefined : status === "cleared", limit: limit + 1 };
  const found = await findSiteProblems(db, depotId, { ...filter, beforeId: readCursor(query, z.uuid()) });
  return pageOf(found, query, ({ id }) => id);
}

/** Marks a problem as seen to, or takes that back. */
export async function setCleared(
  context: Context,
  depotId: string,
  id: string,
  cleared: boolean,
): Promise<SiteProblem> {
  await markCleared(context.db, depotId, id, cleared ? context.now() : null);
  const [problem] = await findSiteProblems(context.db, depotId, { id });
  if (!problem) throw notFound("problem", id);
  return problem;
}
