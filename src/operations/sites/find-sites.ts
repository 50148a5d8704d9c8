import { InputError } from "../../model/input-error.js";
import type { Transaction } from "../../store/database.js";
import type { Prisma, Site as SiteRow } from "../../store/generated/client.js";
import type { StoredSite } from "./site.js";

/** The sites that match, in the order of their ids. */
export async function findSites(db: Transaction, where: Prisma.SiteWhereInput, take?: number): Promise<StoredSite[]> {
  const rows = await db.site.findMany({ where, orderBy: { id: "asc" }, take });
  return rows.map(storedSiteOf);
}

/** Throws an `InputError` that names each of `ids` which the depot has no site for, by the field that it came in. */
export async function requireSites(
  db: Transaction,
  depotId: string,
  ids: readonly string[],
  fieldAt: (index: number) => string,
): Promise<void> {
  if (ids.length === 0) return;
  const rows = await db.site.findMany({ where: { depotId, id: { in: [...new Set(ids)] } }, select: { id: true } });
  const known = new Set(rows.map(({ id }) => id));
  const issues = ids.flatMap((id, index) =>
    known.has(id) ? [] : { field: fieldAt(index), message: `depot "${depotId}" has no site "${id}"` },
  );
  if (issues.length > 0) throw new InputError(issues);
}

function storedSiteOf(row: SiteRow): StoredSite {
  return {
    id: row.id,
    name: row.name ?? undefined,
    lat: row.lat,
    lon: row.lon,
    tags: row.tags,
    skills: row.skills,
    required: row.required,
    stopSeconds: row.stopSeconds ?? undefined,
    openingHours: (row.openingHours ?? undefined) as StoredSite["openingHours"],
    demand: (row.demand ?? undefined) as StoredSite["demand"],
    serviceSeconds: (row.serviceSeconds ?? undefined) as StoredSite["serviceSeconds"],
    chanceUnavailable: row.chanceUnavailable ?? undefined,
    estimates: (row.estimates ?? undefined) as StoredSite["estimates"],
    doneAt: row.doneAt?.toISOString(),
  };
}
