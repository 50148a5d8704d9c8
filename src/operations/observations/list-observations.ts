import { z } from "zod";
import { measureSchema } from "../../model/observation.js";
import { dateSchema, idSchema, nameSchema } from "../../model/scalars.js";
import { findObservations } from "../../store/observations/find-observations.js";
import type { StoredObservation } from "../../store/observations/observation.js";
import type { Context } from "../context.js";
import { dateRangeShape } from "../date-range.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { pageOf, pageQuerySchema, readCursor, type Page } from "../page.js";

export const observationQuerySchema = pageQuerySchema.extend({
  siteId: idSchema.optional(),
  measure: measureSchema.optional(),
  ...dateRangeShape,
});

const cursorSchema = z
  .tuple([dateSchema, idSchema, measureSchema, nameSchema])
  .transform(([date, siteId, measure, source]) => ({ date, siteId, measure, source }));

/** Newest first. */
export async function listObservations(
  { db }: Context,
  depotId: string,
  query: z.infer<typeof observationQuerySchema>,
): Promise<Page<StoredObservation>> {
  await readDepotWithoutTravel(db, depotId);
  const page = { after: readCursor(query, cursorSchema), limit: query.limit + 1 };
  const found = await findObservations(db, depotId, query, page);
  return pageOf(found, query, ({ date, siteId, measure, source }) => [date, siteId, measure, source]);
}
