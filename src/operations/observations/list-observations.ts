import { z } from "zod";
import { measureSchema } from "../../model/observation.js";
import { dateSchema, idSchema, nameSchema } from "../../model/scalars.js";
import { fromDateColumn, toDateColumn } from "../../store/date-column.js";
import type { Observation as ObservationRow, Prisma } from "../../store/generated/client.js";
import type { Context } from "../context.js";
import { dateRangeShape, within } from "../date-range.js";
import { readDepotWithoutTravel } from "../depots/read-depots.js";
import { pageOf, pageQuerySchema, readCursor, type Page } from "../page.js";
import type { StoredObservation } from "./observation.js";

export const observationQuerySchema = pageQuerySchema.extend({
  siteId: idSchema.optional(),
  measure: measureSchema.optional(),
  ...dateRangeShape,
});

const cursorSchema = z.tuple([dateSchema, idSchema, measureSchema, nameSchema]);

/** Newest first. */
export async function listObservations(
  { db }: Context,
  depotId: string,
  query: z.infer<typeof observationQuerySchema>,
): Promise<Page<StoredObservation>> {
  await readDepotWithoutTravel(db, depotId);
  const last = readCursor(query, cursorSchema);
  const rows = await db.observation.findMany({
    where: {
      depotId,
      siteId: query.siteId,
      measure: query.measure,
      date: within(query),
      AND: last && after(last),
    },
    orderBy: [{ date: "desc" }, { siteId: "asc" }, { measure: "asc" }, { source: "asc" }],
    take: query.limit + 1,
  });
  return pageOf(rows.map(observationOf), query, ({ date, siteId, measure, source }) => [date, siteId, measure, source]);
}

function after([day, siteId, measure, source]: z.infer<typeof cursorSchema>): Prisma.ObservationWhereInput {
  const date = toDateColumn(day);
  const laterMeasures = measureSchema.options.slice(measureSchema.options.indexOf(measure) + 1);
  return {
    // Said apart, so that Postgres starts from there in its index.
    date: { lte: date },
    OR: [
      { date: { lt: date } },
      { siteId: { gt: siteId } },
      { siteId, measure: { in: laterMeasures } },
      { siteId, measure, source: { gt: source } },
    ],
  };
}

function observationOf(row: ObservationRow): StoredObservation {
  const { siteId, measure, source } = row;
  const flags = { atLeast: row.atLeast || undefined, unavailable: row.unavailable || undefined };
  return { siteId, date: fromDateColumn(row.date), measure, value: row.value ?? undefined, ...flags, source };
}
