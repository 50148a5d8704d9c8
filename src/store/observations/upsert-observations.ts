import type { Transaction } from "../database.js";
import { Prisma } from "../generated/client.js";
import { OBSERVATION_FLAGS, type StoredObservation } from "./observation.js";

const flags = (spell: (column: string) => string): Prisma.Sql =>
  Prisma.raw(OBSERVATION_FLAGS.map((flag) => spell(`"${flag}"`)).join(", "));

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
    INSERT INTO "Observation" AS stored ("depotId", "siteId", measure, date, source, value, ${flags((flag) => flag)})
    SELECT ${depotId}, "siteId", measure, date, source, value, ${flags((flag) => `coalesce(${flag}, false)`)}
    FROM json_populate_recordset(NULL::"Observation", ${JSON.stringify(observations)}::json) given
    WHERE EXISTS (SELECT FROM "Site" site WHERE site."depotId" = ${depotId} AND site.id = given."siteId")
    ORDER BY "siteId", measure, date, source
    ON CONFLICT ("depotId", "siteId", measure, date, source) DO UPDATE
    SET value = excluded.value, ${flags((flag) => `${flag} = excluded.${flag}`)}
    WHERE stored IS DISTINCT FROM excluded`;
}
