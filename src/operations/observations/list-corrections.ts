import { z } from "zod";
import { idSchema } from "../../model/scalars.js";
import type { Correction } from "../../store/corrections/correction.js";
import { findCorrections } from "../../store/corrections/find-corrections.js";
import type { Context } from "../context.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { pageOf, pageQuerySchema, readCursor, type Page } from "../page.js";

export const correctionQuerySchema = pageQuerySchema.extend({ siteId: idSchema.optional() });

/** Newest first. They are made by hand, and so are few enough to be read at once. */
export async function listCorrections(
  { db }: Context,
  depotId: string,
  query: z.infer<typeof correctionQuerySchema>,
): Promise<Page<Correction>> {
  await readDepotWithoutTravel(db, depotId);
  const all = await findCorrections(db, depotId, query.siteId === undefined ? undefined : [query.siteId]);
  // The cursor counts those that are still to come, which a new correction does not change.
  const left = all.slice(0, readCursor(query, z.int().min(0)));
  return pageOf(left.toReversed(), query, (last) => left.indexOf(last));
}
