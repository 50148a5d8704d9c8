import type { Transaction } from "../database.js";
import { FILLED_IN } from "../imports/stage-history.js";

/** The sums of one site, or of one date. */
export interface Sum {
  siteId: string | null;
  date: string | null;
  count: number;
  total: number;
}

export interface AmountSum extends Sum {
  /** Days of a site that more than one kind of source tells of. */
  toldTwice: number;
  /** Finds in percent, at a site whose capacity is not given. */
  unweighed: number;
}

/**
 * What was collected between two dates, by site and by date. A file and a driver who both tell of a
 * site's day tell of the same visits, and the larger sum counts. Sensors' readings took nothing.
 */
export function sumAmounts(db: Transaction, depotId: string, from: string, to: string): Promise<AmountSum[]> {
  return db.$queryRaw`
    WITH finds AS (
      SELECT "siteId", date, split_part(source, ':', 1) AS teller, percent,
        CASE WHEN percent THEN value / 100 * (
          SELECT (details->>'capacity')::float8 FROM "Site" WHERE "depotId" = ${depotId} AND id = "siteId"
        ) ELSE value END AS amount
      FROM "Observation"
      WHERE "depotId" = ${depotId} AND measure = 'demand' AND date BETWEEN ${from}::date AND ${to}::date
        AND NOT reading AND source <> ${FILLED_IN}
    ), told AS (
      SELECT "siteId", date, count(*) AS visits, sum(amount) AS amount,
        count(*) FILTER (WHERE percent AND amount IS NULL) AS unweighed
      FROM finds GROUP BY "siteId", date, teller
    ), days AS (
      SELECT "siteId", date, max(visits) AS visits, max(amount) AS amount, count(*) AS tellers, max(unweighed) AS unweighed
      FROM told GROUP BY "siteId", date
    )
    SELECT "siteId", date::text, sum(visits)::int AS count, coalesce(sum(amount), 0) AS total,
      count(*) FILTER (WHERE tellers > 1)::int AS "toldTwice", sum(unweighed)::int AS unweighed
    FROM days GROUP BY GROUPING SETS (("siteId"), (days.date))`;
}
