import type { Transaction } from "../database.js";
import { OBSERVATIONS_AS_JSON } from "../deleted-sites/archive-sites.js";
import { finding, findingFromJson } from "./finding-columns.js";

/**
 * Lets `work` change the history that went with the sites of an import which were deleted since. For that, it is in the
 * temporary table `archived`, which is like "Observation", and the sites are in `deleted`.
 */
export async function withDeletedHistory<Result>(
  tx: Transaction,
  depotId: string,
  importId: string,
  work: () => Promise<Result>,
): Promise<Result> {
  // An id may have been used again, and the first deletion took what the import had left.
  await tx.$executeRaw`
    CREATE TEMPORARY TABLE deleted ON COMMIT DROP AS
    SELECT DISTINCT ON (site->>'id') id AS deletion, site->>'id' AS "siteId" FROM "DeletedSite"
    WHERE "depotId" = ${depotId} AND "deletedAt" >= (SELECT "importedAt" FROM "Import" WHERE id = ${importId}::uuid)
      AND site->>'id' IN (SELECT changes->>'siteId' FROM "ImportChange" WHERE "importId" = ${importId}::uuid)
    ORDER BY site->>'id', "deletedAt"`;
  await tx.$executeRaw`CREATE TEMPORARY TABLE archived (LIKE "Observation" INCLUDING ALL) ON COMMIT DROP`;
  await tx.$executeRaw`
    INSERT INTO archived ("depotId", measure, "siteId", date, source, ${finding()})
    SELECT "depotId", (row->>'measure')::"Measure", "siteId", (row->>'date')::date, row->>'source', ${findingFromJson("row")}
    FROM deleted JOIN "DeletedSite" ON id = deletion, jsonb_array_elements(observations) row`;
  const result = await work();
  await tx.$executeRaw`
    UPDATE "DeletedSite" SET observations = (
      SELECT ${OBSERVATIONS_AS_JSON} FROM archived WHERE "depotId" = ${depotId} AND "siteId" = deleted."siteId")
    FROM deleted WHERE id = deletion`;
  return result;
}
