import { measureSchema } from "../../model/observation.js";
import type { Transaction } from "../database.js";
import { fromDateColumn, toDateColumn } from "../date-column.js";
import { within, type DateRange } from "../date-range.js";
import type { Observation as ObservationRow, Prisma } from "../generated/client.js";
import { OBSERVATION_FLAGS, type ObservationKey, type StoredObservation } from "./observation.js";

export type ObservationFilter = DateRange & Partial<ObservationKey>;

/** Newest first. */
export async function findObservations(
  db: Transaction,
  depotId: string,
  filter: ObservationFilter,
  page: { after?: ObservationKey; limit?: number } = {},
): Promise<StoredObservation[]> {
  const rows = await db.observation.findMany({
    where: { ...matching(depotId, filter), AND: page.after && after(page.after) },
    orderBy: [{ date: "desc" }, { siteId: "asc" }, { measure: "asc" }, { source: "asc" }],
    take: page.limit,
  });
  return rows.map(observationOf);
}

export function matching(depotId: string, filter: ObservationFilter): Prisma.ObservationWhereInput {
  const { siteId, measure, source } = filter;
  return { depotId, siteId, measure, source, date: within(filter) };
}

function after({ date: day, siteId, measure, source }: ObservationKey): Prisma.ObservationWhereInput {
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
  const flags = Object.fromEntries(OBSERVATION_FLAGS.filter((flag) => row[flag]).map((flag) => [flag, true]));
  return { siteId, date: fromDateColumn(row.date), measure, value: row.value ?? undefined, ...flags, source };
}
