import type { Transaction } from "../database.js";
import type { UnplacedSite } from "./waiting-site.js";

/** Each is queued to be looked up, whatever was found for it before. */
export async function upsertWaitingSites(
  tx: Transaction,
  depotId: string,
  sites: readonly UnplacedSite[],
): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "WaitingSite" ("depotId", id, site, status)
    SELECT ${depotId}, site->>'id', site, 'queued' FROM jsonb_array_elements(${JSON.stringify(sites)}::jsonb) AS site
    ORDER BY 2
    ON CONFLICT ("depotId", id) DO UPDATE SET site = excluded.site, status = 'queued', matches = '[]'`;
}
