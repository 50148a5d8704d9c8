import type { Transaction } from "../database.js";
import { SITE_FORMAT } from "../sites/site.js";
import { decodeStored } from "../stored-json.js";
import type { DeletedSite } from "./deleted-site.js";

type Row = Omit<DeletedSite, "site" | "deletedAt"> & { site: unknown; deletedAt: Date; formatVersion: number };

export interface DeletedSiteFilter {
  siteId?: string;
  after?: Pick<DeletedSite, "deletedAt" | "id">;
  limit: number;
}

/** The latest first. */
export async function findDeletedSites(
  db: Transaction,
  depotId: string,
  { siteId, after, limit }: DeletedSiteFilter,
): Promise<DeletedSite[]> {
  const rows = await db.$queryRaw<Row[]>`
    SELECT id, site, jsonb_array_length(observations) AS observations, "deletedAt", "deletedBy", "formatVersion"
    FROM "DeletedSite"
    WHERE "depotId" = ${depotId} AND (${siteId === undefined} OR site->>'id' = ${siteId ?? null})
      AND (${!after} OR ("deletedAt", id) < (${after?.deletedAt ?? null}::timestamptz, ${after?.id ?? null}::uuid))
    ORDER BY "deletedAt" DESC, id DESC
    LIMIT ${limit}`;
  return rows.map(({ formatVersion, ...row }) => ({
    ...row,
    site: decodeStored(SITE_FORMAT, row.site, formatVersion),
    deletedAt: row.deletedAt.toISOString(),
  }));
}
