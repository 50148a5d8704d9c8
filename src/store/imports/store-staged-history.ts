import type { Measure } from "../../model/observation.js";
import type { Transaction } from "../database.js";
import { finding, findingAsJson } from "./finding-columns.js";

/** Makes the changes that `compareStagedHistory` has worked out, and keeps them with the import, by site and year. */
export async function storeStagedHistory(
  tx: Transaction,
  depotId: string,
  measure: Measure,
  importId: string,
): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO "ImportChange" ("importId", part, changes)
    SELECT ${importId}::uuid, row_number() OVER (),
           json_build_object('siteId', "siteId", 'rows', json_agg(json_build_array(date, source, before, after)))
    FROM (
      SELECT "siteId", date, source, ${findingAsJson("earlier")} AS before, ${findingAsJson("given")} AS after
      FROM given LEFT JOIN earlier USING ("siteId", date, source)
      WHERE (${finding("earlier")}) IS DISTINCT FROM (${finding("given")})
      UNION ALL
      SELECT "siteId", date, source, ${findingAsJson("earlier")}, NULL
      FROM superseded JOIN earlier USING ("siteId", date, source)
    ) change
    GROUP BY "siteId", extract(year FROM date)`;
  await tx.$executeRaw`
    DELETE FROM "Observation" stored USING superseded
    WHERE stored."depotId" = ${depotId} AND stored.measure = ${measure}::"Measure"
      AND (stored."siteId", stored.date, stored.source) = (superseded."siteId", superseded.date, superseded.source)`;
  await tx.$executeRaw`
    INSERT INTO "Observation" ("depotId", measure, "siteId", date, source, ${finding()})
    SELECT ${depotId}, ${measure}::"Measure", "siteId", date, source, ${finding("given")}
    FROM given LEFT JOIN earlier USING ("siteId", date, source)
    WHERE (${finding("earlier")}) IS DISTINCT FROM (${finding("given")})
    ORDER BY "siteId", date, source
    ON CONFLICT ("depotId", "siteId", measure, date, source) DO UPDATE SET (${finding()}) = (${finding("excluded")})`;
}
