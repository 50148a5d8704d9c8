import { HISTORY_DAYS } from "../../learning/history/visits.js";
import type { Transaction } from "../database.js";
import type { SetKey } from "./distribution-set.js";

/** One site's observations as JSON text, which the event loop passes on from Postgres without reading. */
export interface PackedHistory {
  siteId: string;
  json: string;
}

/** Each site's latest dates that have observations, however far apart, so that an old file outlasts the days driven. */
export function readHistories(db: Transaction, { depotId, measure, date }: SetKey): Promise<PackedHistory[]> {
  return db.$queryRaw`
    WITH past AS NOT MATERIALIZED (
      SELECT * FROM "Observation"
      WHERE "depotId" = ${depotId} AND measure = ${measure}::"Measure" AND date <= ${date}::date
    )
    SELECT site.id AS "siteId", history.json
    FROM "Site" site, LATERAL (
      SELECT json_agg(
        json_build_array(date, value, "atLeast", unavailable, reading, percent, split_part(source, ':', 1))
        ORDER BY date, source
      )::text AS json
      FROM past
      WHERE "siteId" = site.id AND date >= (
        SELECT min(date)
        FROM (SELECT DISTINCT date FROM past WHERE "siteId" = site.id ORDER BY date DESC LIMIT ${HISTORY_DAYS}) latest
      )
    ) history
    WHERE site."depotId" = ${depotId} AND history.json IS NOT NULL
    ORDER BY site.id`;
}
