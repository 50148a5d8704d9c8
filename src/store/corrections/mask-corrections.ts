import type { Measure } from "../../model/observation.js";
import type { Transaction } from "../database.js";
import { OBSERVATION_FLAGS } from "../observations/observation.js";
import { findCorrections } from "./find-corrections.js";
import { lockCorrections } from "./lock-corrections.js";
import { standingCorrections } from "./with-corrections.js";

const NO_FLAGS = Object.fromEntries(OBSERVATION_FLAGS.map((flag) => [flag, false]));

/**
 * `withCorrections` for a staged file. Where the file repeats a row that was corrected, `earlier` is made to hold the
 * original in place of the corrected one. The comparison then finds nothing to change, and the correction stands.
 * A redated value stands too where a later file has brought it under its new date.
 */
export async function maskCorrections(tx: Transaction, depotId: string, measure: Measure): Promise<void> {
  await lockCorrections(tx, depotId, "read");
  const pairs = standingCorrections(await findCorrections(tx, depotId))
    .filter(({ original }) => original.measure === measure)
    .map(({ original, after }) => ({ original: { ...NO_FLAGS, ...original }, after }));
  if (pairs.length === 0) return;
  await tx.$executeRaw`
    WITH repeated AS (
      SELECT was, now FROM json_array_elements(${JSON.stringify(pairs)}::json) pair,
        json_populate_record(NULL::earlier, pair->'original') was, json_populate_record(NULL::earlier, pair->'after') now
      WHERE EXISTS (
          SELECT FROM given WHERE ("siteId", date, source) = (was."siteId", was.date, was.source)
            AND value IS NOT DISTINCT FROM was.value)
        AND (now.source IS NULL OR EXISTS (
          SELECT FROM "Observation" WHERE "depotId" = ${depotId} AND measure = ${measure}::"Measure"
            AND ("siteId", date) = (now."siteId", now.date) AND (source = now.source OR now.date <> was.date)
            AND value IS NOT DISTINCT FROM now.value))
    ), hidden AS (
      DELETE FROM earlier
      WHERE ("siteId", date, source) IN (SELECT (now)."siteId", (now).date, (now).source FROM repeated)
    )
    INSERT INTO earlier SELECT (was).* FROM repeated`;
}
