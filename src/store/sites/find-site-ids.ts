import type { Transaction } from "../database.js";

/** Those of `ids` that the depot has a site for. */
export async function findSiteIds(db: Transaction, depotId: string, ids: readonly string[]): Promise<Set<string>> {
  const rows = await db.site.findMany({ where: { depotId, id: { in: [...new Set(ids)] } }, select: { id: true } });
  return new Set(rows.map(({ id }) => id));
}
