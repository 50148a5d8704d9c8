import type { Measure } from "../../model/observation.js";
import type { Transaction } from "../database.js";

/** Makes the changes that `compareStagedHistory` has worked out. */
export async function storeStagedHistory(tx: Transaction, depotId: string, measure: Measure): Promise<void> {
  await tx.$executeRaw`
    DELETE FROM "Observation" stored USING superseded
    WHERE stored."depotId" = ${depotId} AND stored.measure = ${measure}::"Measure"
      AND (stored."siteId", stored.date, stored.source) = (superseded."siteId", superseded.date, superseded.source)`;
  await tx.$executeRaw`
    INSERT INTO "Observation" ("depotId", measure, "siteId", date, source, value, "atLeast", unavailable)
    SELECT ${depotId}, ${measure}::"Measure", "siteId", date, source, given.value, given."atLeast", given.unavailable
    FROM given LEFT JOIN earlier USING ("siteId", date, source)
    WHERE (earlier.value, earlier."atLeast", earlier.unavailable)
      IS DISTINCT FROM (given.value, given."atLeast", given.unavailable)
    ORDER BY "siteId", date, source
    ON CONFLICT ("depotId", "siteId", measure, date, source) DO UPDATE
    SET value = excluded.value, "atLeast" = excluded."atLeast", unavailable = excluded.unavailable`;
}
