import type { Measure } from "../../model/observation.js";
import type { Transaction } from "../database.js";

/** Those of the sites that have a history: of this measure, if one is given. */
export async function findObservedSites(
  db: Transaction,
  depotId: string,
  ids: readonly string[],
  measure?: Measure,
): Promise<Set<string>> {
  const rows = await db.$queryRaw<{ id: string }[]>`
    SELECT id FROM unnest(${ids}::text[]) id WHERE EXISTS (
      SELECT FROM "Observation"
      WHERE "depotId" = ${depotId} AND "siteId" = id AND measure = coalesce(${measure ?? null}::"Measure", measure))`;
  return new Set(rows.map(({ id }) => id));
}
