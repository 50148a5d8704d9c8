import type { Measure } from "../../model/observation.js";
import { lockCorrections } from "../corrections/lock-corrections.js";
import type { Transaction } from "../database.js";
import { Prisma } from "../generated/client.js";
import { finding, findingFromJson } from "./finding-columns.js";

/**
 * Takes back what `storeStagedHistory` did, wherever an observation is still as the import left it. The caller ends its
 * transaction with `noteEvidence`.
 */
export async function revertHistory(
  tx: Transaction,
  depotId: string,
  measure: Measure,
  importId: string,
): Promise<{ removed: number; restored: number; kept: number }> {
  await lockCorrections(tx, depotId, "read");
  await tx.$executeRaw`SELECT set_config('work_mem', '32MB', true), set_config('jit', 'off', true)`;
  const changes = await tx.$executeRaw`
    CREATE TEMPORARY TABLE change ON COMMIT DROP AS
    WITH part AS MATERIALIZED (
      SELECT changes->>'siteId' AS "siteId", (changes->'rows')::jsonb AS rows
      FROM "ImportChange" WHERE "importId" = ${importId}::uuid)
    SELECT "siteId", (row->>0)::date AS date, row->>1 AS source, nullif(row->2, 'null') AS before, nullif(row->3, 'null') AS after
    FROM part, jsonb_array_elements(rows) row
    WHERE "siteId" IN (SELECT id FROM "Site" WHERE "depotId" = ${depotId})`;
  await tx.$executeRaw`ANALYZE change`;
  const isUntouched = Prisma.sql`
    stored."depotId" = ${depotId} AND stored.measure = ${measure}::"Measure"
    AND (stored."siteId", stored.date, stored.source) = (change."siteId", change.date, change.source)
    AND after IS NOT NULL AND (${finding("stored")}) IS NOT DISTINCT FROM (${findingFromJson("after")})`;
  const removed = await tx.$executeRaw`
    DELETE FROM "Observation" stored USING change WHERE before IS NULL AND ${isUntouched}`;
  const reset = await tx.$executeRaw`
    UPDATE "Observation" stored SET (${finding()}) = (${findingFromJson("before")})
    FROM change WHERE before IS NOT NULL AND ${isUntouched}`;
  const returned = await tx.$executeRaw`
    INSERT INTO "Observation" ("depotId", measure, "siteId", date, source, ${finding()})
    SELECT ${depotId}, ${measure}::"Measure", "siteId", date, source, ${findingFromJson("before")}
    FROM change WHERE after IS NULL
    ON CONFLICT DO NOTHING`;
  return { removed, restored: reset + returned, kept: changes - removed - reset - returned };
}
