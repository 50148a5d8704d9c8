import type { Transaction } from "../database.js";
import { fieldsOf } from "../details-column.js";
import { decodeStored } from "../stored-json.js";
import { SITE_FORMAT, type StoredSite } from "./site.js";

export interface SiteFilter {
  ids?: readonly string[];
  /** A site needs any one of them. */
  tags?: readonly string[];
  /** Whether its job is done. */
  done?: boolean;
  afterId?: string;
  limit?: number;
}

/** The depot's sites that match, in the order of their ids. Those that are switched off are among them. */
export async function findSites(db: Transaction, depotId: string, filter: SiteFilter = {}): Promise<StoredSite[]> {
  const { ids, tags, done, afterId, limit } = filter;
  const rows = await db.site.findMany({
    where: {
      depotId,
      id: { in: ids && [...ids], gt: afterId },
      ...(tags && { tags: { hasSome: [...tags] } }),
      ...(done !== undefined && { doneAt: done ? { not: null } : null }),
    },
    omit: { depotId: true, doneByRunId: true, reopenedAt: true },
    orderBy: { id: "asc" },
    take: limit,
  });
  return rows.map(({ formatVersion, ...row }) =>
    decodeStored(SITE_FORMAT, { ...fieldsOf(row), doneAt: row.doneAt?.toISOString() }, formatVersion),
  );
}
