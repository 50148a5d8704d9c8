import { idSchema } from "../../model/scalars.js";
import type { Transaction } from "../../store/database.js";
import type { Depot as DepotRow } from "../../store/generated/client.js";
import type { Context } from "../context.js";
import { pageOf, readCursor, type Page, type PageQuery } from "../page.js";
import { notFound } from "../refusal.js";
import type { Depot } from "./depot.js";

export async function readDepot(db: Transaction, id: string): Promise<Depot> {
  const row = await db.depot.findUnique({ where: { id } });
  if (!row) throw notFound("depot", id);
  return depotOf(row);
}

/** For all that does not plan. A depot's travel may be a matrix of megabytes. */
export async function readDepotWithoutTravel(db: Transaction, id: string): Promise<Omit<Depot, "travel">> {
  const row = await db.depot.findUnique({ where: { id }, omit: { travel: true } });
  if (!row) throw notFound("depot", id);
  return depotOf({ ...row, travel: null });
}

export async function listDepots({ db }: Context, query: PageQuery): Promise<Page<Depot>> {
  const rows = await db.depot.findMany({
    where: { id: { gt: readCursor(query, idSchema) } },
    orderBy: { id: "asc" },
    take: query.limit + 1,
  });
  return pageOf(rows.map(depotOf), query, ({ id }) => id);
}

export function depotOf(row: DepotRow): Depot {
  return {
    id: row.id,
    name: row.name ?? undefined,
    lat: row.lat,
    lon: row.lon,
    timeZone: row.timeZone,
    unit: row.unit ?? undefined,
    travel: (row.travel ?? undefined) as Depot["travel"],
    stopSeconds: row.stopSeconds,
    startTime: row.startTime,
    fillsUp: row.fillsUp,
    crews: (row.crews ?? undefined) as Depot["crews"],
  };
}
