import { InputError } from "../../model/input-error.js";
import { PROBLEM_LIMITS } from "../../model/limits.js";
import { removeWaitingSites } from "../addresses/remove-waiting-sites.js";
import type { Transaction } from "../database.js";
import { detailsOf } from "../details-column.js";
import { Prisma } from "../generated/client.js";
import { checkGivenValues } from "./check-given-values.js";
import type { StoredSite } from "./site.js";

/**
 * Creates each site, or replaces all that `SiteInput` says of it. Its history stays, and so does whether its job is
 * done, which only a new site takes from here. The caller ends its transaction with `noteEvidence`.
 */
export async function upsertSites(tx: Transaction, depotId: string, sites: readonly StoredSite[]): Promise<void> {
  await checkGivenValues(tx, depotId, sites);
  const rows = sites.map((site) => ({ ...site, details: detailsOf(site, Prisma.SiteScalarFieldEnum) }));
  await tx.$executeRaw`
    INSERT INTO "Site" ("depotId", id, name, lat, lon, tags, skills, required, "stopSeconds", "openingHours", demand,
                        "serviceSeconds", "chanceUnavailable", estimates, details, "doneAt")
    SELECT ${depotId}, id, name, lat, lon, coalesce(tags, '{}'), coalesce(skills, '{}'), coalesce(required, false),
           "stopSeconds", "openingHours", demand, "serviceSeconds", "chanceUnavailable", estimates, details, "doneAt"
    FROM json_populate_recordset(NULL::"Site", ${JSON.stringify(rows)}::json)
    ORDER BY id
    ON CONFLICT ("depotId", id) DO UPDATE SET
      name = excluded.name, lat = excluded.lat, lon = excluded.lon, tags = excluded.tags, skills = excluded.skills,
      required = excluded.required, "stopSeconds" = excluded."stopSeconds", "openingHours" = excluded."openingHours",
      demand = excluded.demand, "serviceSeconds" = excluded."serviceSeconds",
      "chanceUnavailable" = excluded."chanceUnavailable", estimates = excluded.estimates, details = excluded.details`;
  await removeWaitingSites(
    tx,
    depotId,
    sites.map(({ id }) => id),
  );
  checkSiteCount(await tx.site.count({ where: { depotId } }));
}

export function checkSiteCount(count: number): void {
  if (count > PROBLEM_LIMITS.sites) {
    throw new InputError({ message: `a depot may have at most ${PROBLEM_LIMITS.sites} sites: split it in two` });
  }
}
