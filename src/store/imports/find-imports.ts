import type { Transaction } from "../database.js";
import { decodeStored } from "../stored-json.js";
import { SUMMARY_FORMAT, type ImportRecord } from "./import-record.js";

export interface ImportFilter {
  id?: string;
  beforeId?: string;
  afterId?: string;
  limit?: number;
}

/** Newest first. Ids grow with time, and a depot's imports take turns. */
export async function findImports(db: Transaction, depotId: string, filter: ImportFilter): Promise<ImportRecord[]> {
  const rows = await db.import.findMany({
    where: { depotId, id: { equals: filter.id, lt: filter.beforeId, gt: filter.afterId } },
    omit: { choices: true },
    include: { changes: { select: { part: true }, where: { part: 1 } } },
    orderBy: { id: "desc" },
    take: filter.limit,
  });
  return rows.map((row) => ({
    id: row.id,
    ...decodeStored(SUMMARY_FORMAT, Object.assign({ subject: row.subject }, row.summary), row.formatVersion),
    importedAt: row.importedAt.toISOString(),
    importedBy: row.importedBy,
    canBeUndone: row.changes.length > 0,
    undoneAt: row.undoneAt?.toISOString(),
    undoneBy: row.undoneBy ?? undefined,
  }));
}
