import { reportDetailsSchema } from "../../model/report.js";
import type { Transaction } from "../database.js";
import { findPhotoKeys } from "../photos/find-photo-keys.js";
import { findSites } from "../sites/find-sites.js";
import { decodeStored } from "../stored-json.js";
import type { SiteProblem } from "./site-problem.js";

const DETAILS = { name: "site problem", version: 1, schema: reportDetailsSchema };

export interface SiteProblemFilter {
  id?: string;
  siteId?: string;
  isCleared?: boolean;
  beforeId?: string;
  limit?: number;
}

/** Newest first. */
export async function findSiteProblems(
  db: Transaction,
  depotId: string,
  { id, siteId, isCleared, beforeId, limit }: SiteProblemFilter,
): Promise<SiteProblem[]> {
  const rows = await db.siteProblem.findMany({
    where: {
      depotId,
      siteId,
      id: { equals: id, lt: beforeId },
      clearedAt: isCleared ? { not: null } : isCleared === false ? null : undefined,
    },
    omit: { depotId: true },
    orderBy: { id: "desc" },
    take: limit,
  });
  if (rows.length === 0) return [];
  const sites = await findSites(db, depotId, { ids: rows.map((row) => row.siteId) });
  const names = new Map(sites.map((site) => [site.id, site.name]));
  const photos = await findPhotoKeys(db, [...new Set(rows.map(({ runId }) => runId))]);
  const pictured = new Set(photos.map(({ runId, reportId }) => runId + reportId));
  return rows.map(({ details, formatVersion, at, clearedAt, ...row }) => ({
    ...row,
    ...decodeStored(DETAILS, details, formatVersion),
    siteName: names.get(row.siteId),
    hasPhoto: pictured.has(row.runId + row.reportId),
    at: at.toISOString(),
    clearedAt: clearedAt?.toISOString(),
  }));
}
