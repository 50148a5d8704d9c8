import type { Transaction } from "../../store/database.js";
import type { StoredObservation } from "./observation.js";

/**
 * Adds each observation, or updates the one from the same source, and says how many that changed. It passes over those
 * of a site that the depot does not have. The caller ends its transaction with `noteEvidence`.
 */
export function upsertObservations(
  tx: Transaction,
  depotId: string,
  observations: readonly StoredObservation[],
): Promise<number> {
  return tx.$executeRaw`
    INSERT INTO "Observation" AS stored ("depotId", "siteId", measure, date, source, value, "atLeast", unavailable)
    SELECT ${depotId}, "siteId", measure, date, source, value, coalesce("atLeast", false), coalesce(unavailable, false)
    FROM json_populate_recordset(NULL::"Observation", ${JSON.stringify(observations)}::json) given
    WHERE EXISTS (SELECT FROM "Site" site WHERE site."depotId" = ${depotId} AND site.id = given."siteId")
    ORDER BY "siteId", measure, date, source
    ON CONFLICT ("depotId", "siteId", measure, date, source) DO UPDATE
    SET value = excluded.value, "atLeast" = excluded."atLeast", unavailable = excluded.unavailable
    WHERE (stored.value, stored."atLeast", stored.unavailable)
      IS DISTINCT FROM (excluded.value, excluded."atLeast", excluded.unavailable)`;
}
