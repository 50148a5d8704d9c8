import type { Measure } from "../../model/observation.js";
import type { Transaction } from "../database.js";
import type { StoredObservation } from "../observations/observation.js";

interface RunObservations {
  /** What the sources of all of the run's observations begin with. */
  source: string;
  measure: Measure;
  /** The sites that it has ever reported on, which only narrow the search. */
  siteIds: readonly string[];
  standing: readonly StoredObservation[];
}

/** Deletes those of a run's observations that no longer stand, and says how many. */
export function withdrawObservations(tx: Transaction, depotId: string, ofRun: RunObservations): Promise<number> {
  const { source, measure, siteIds, standing } = ofRun;
  return tx.$executeRaw`
    DELETE FROM "Observation"
    WHERE "depotId" = ${depotId} AND "siteId" = ANY(${siteIds}::text[]) AND measure = ${measure}::"Measure"
      AND starts_with(source, ${source})
      AND ("siteId", date, source) NOT IN (
        SELECT * FROM json_to_recordset(${JSON.stringify(standing)}::json) AS standing("siteId" text, date date, source text)
      )`;
}
