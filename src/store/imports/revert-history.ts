import type { Measure } from "../../model/observation.js";
import { lockCorrections } from "../corrections/lock-corrections.js";
import type { Transaction } from "../database.js";
import { Prisma } from "../generated/client.js";
import { finding, findingFromJson } from "./finding-columns.js";
import { withDeletedHistory } from "./with-deleted-history.js";

interface Reversal {
  removed: number;
  restored: number;
  kept: number;
}

/**
 * Takes back what `storeStagedHistory` did, wherever an observation is still as the import left it, also at a site that
 * is deleted and may come back. The caller ends its transaction with `noteEvidence`.
 */
export async function revertHistory(
  tx: Transaction,
  depotId: string,
  measure: Measure,
  importId: string,
): Promise<Reversal> {
  await lockCorrections(tx, depotId, "read");
  await tx.$executeRaw`SELECT set_config('work_mem', '32MB', true), set_config('jit', 'off', true)`;
  return withDeletedHistory(tx, depotId, importId, async () => {
    const changes = await listChanges(tx, depotId, importId);
    const live = await revertIn(tx, "live", depotId, measure);
    const archived = await revertIn(tx, "archived", depotId, measure);
    const [removed, restored] = [live.removed + archived.removed, live.restored + archived.restored];
    return { removed, restored, kept: changes - removed - restored };
  });
}

async function listChanges(tx: Transaction, depotId: string, importId: string): Promise<number> {
  const changes = await tx.$executeRaw`
    CREATE TEMPORARY TABLE change ON COMMIT DROP AS
    WITH part AS MATERIALIZED (
      SELECT changes->>'siteId' AS "siteId", (changes->'rows')::jsonb AS rows
      FROM "ImportChange" WHERE "importId" = ${importId}::uuid)
    SELECT "siteId", (row->>0)::date AS date, row->>1 AS source, nullif(row->2, 'null') AS before, nullif(row->3, 'null') AS after,
           CASE WHEN "siteId" IN (SELECT "siteId" FROM deleted) THEN 'archived' ELSE 'live' END AS place
    FROM part, jsonb_array_elements(rows) row
    WHERE "siteId" IN (SELECT id FROM "Site" WHERE "depotId" = ${depotId} UNION ALL SELECT "siteId" FROM deleted)`;
  await tx.$executeRaw`ANALYZE change`;
  return changes;
}

async function revertIn(
  tx: Transaction,
  place: "live" | "archived",
  depotId: string,
  measure: Measure,
): Promise<Omit<Reversal, "kept">> {
  const table = Prisma.raw(place === "live" ? '"Observation"' : "archived");
  const isUntouched = Prisma.sql`
    place = ${place} AND stored."depotId" = ${depotId} AND stored.measure = ${measure}::"Measure"
    AND (stored."siteId", stored.date, stored.source) = (change."siteId", change.date, change.source)
    AND after IS NOT NULL AND (${finding("stored")}) IS NOT DISTINCT FROM (${findingFromJson("after")})`;
  const removed = await tx.$executeRaw`
    DELETE FROM ${table} stored USING change WHERE before IS NULL AND ${isUntouched}`;
  const reset = await tx.$executeRaw`
    UPDATE ${table} stored SET (${finding()}) = (${findingFromJson("before")})
    FROM change WHERE before IS NOT NULL AND ${isUntouched}`;
  const returned = await tx.$executeRaw`
    INSERT INTO ${table} ("depotId", measure, "siteId", date, source, ${finding()})
    SELECT ${depotId}, ${measure}::"Measure", "siteId", date, source, ${findingFromJson("before")}
    FROM change WHERE place = ${place} AND after IS NULL
    ON CONFLICT DO NOTHING`;
  return { removed, restored: reset + returned };
}
