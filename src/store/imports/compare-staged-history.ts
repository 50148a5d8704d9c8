import type { Measure } from "../../model/observation.js";
import { maskCorrections } from "../corrections/mask-corrections.js";
import type { Transaction } from "../database.js";
import { finding } from "./finding-columns.js";
import { FILLED_IN } from "./stage-history.js";

export interface HistoryChanges {
  created: number;
  updated: number;
  removed: number;
}

/**
 * Works out what storing a staged history would change. It leaves two more temporary tables: `earlier`, with what is
 * stored for the file's dates, and `superseded`, with those of them that the file does away with.
 */
export async function compareStagedHistory(
  tx: Transaction,
  depotId: string,
  measure: Measure,
): Promise<HistoryChanges> {
  await tx.$executeRaw`
    CREATE TEMPORARY TABLE earlier ON COMMIT DROP AS
    SELECT "siteId", date, source, ${finding()} FROM "Observation"
    WHERE "depotId" = ${depotId} AND measure = ${measure}::"Measure"
      AND date BETWEEN (SELECT min(date) FROM given) AND (SELECT max(date) FROM given)`;
  await addRedated(tx, depotId, measure);
  await maskCorrections(tx, depotId, measure);
  await tx.$executeRaw`ANALYZE given, earlier`;
  // A zero for a missing row gives way to anything that is known of that day.
  await tx.$executeRaw`
    DELETE FROM given WHERE source = ${FILLED_IN} AND ("siteId", date) IN (
      SELECT "siteId", date FROM earlier WHERE source <> ${FILLED_IN} AND NOT reading)`;
  const removed = await findSuperseded(tx);
  const [counts] = await tx.$queryRaw<{ created: number; updated: number }[]>`
    SELECT count(*) FILTER (WHERE earlier."atLeast" IS NULL)::int AS created, count(earlier."atLeast")::int AS updated
    FROM given LEFT JOIN earlier USING ("siteId", date, source)
    WHERE (${finding("earlier")}) IS DISTINCT FROM (${finding("given")})`;
  return { ...counts, removed };
}

/** A value that was moved out of the file's dates is still the file's to replace. Only a corrected site has such. */
async function addRedated(tx: Transaction, depotId: string, measure: Measure): Promise<void> {
  await tx.$executeRaw`
    INSERT INTO earlier SELECT "siteId", date, source, ${finding()} FROM "Observation"
    WHERE "depotId" = ${depotId} AND measure = ${measure}::"Measure" AND source LIKE 'file:%@%'
      AND "siteId" IN (SELECT "siteId" FROM "Correction" WHERE "depotId" = ${depotId})
      AND date NOT BETWEEN (SELECT min(date) FROM given) AND (SELECT max(date) FROM given)`;
}

/**
 * A file has the last word on each site and day that it speaks of, over earlier files. Only where both give times
 * do rows of other times stay, so that a morning's file and an afternoon's add up. Readings replace only readings.
 *
 * A redated value, such as `file:day#1@2026-10-01`, belongs to the day that its file gave it. On its new day it gives way
 * only to a new row of the same value, which is that file's mistake put right.
 */
function findSuperseded(tx: Transaction): Promise<number> {
  return tx.$executeRaw`
    CREATE TEMPORARY TABLE superseded ON COMMIT DROP AS
    WITH absent AS MATERIALIZED (
      SELECT "siteId", date, source, value, reading, split_part(split_part(source, '@', 1), '#', 1) AS slot,
             coalesce(nullif(split_part(source, '@', 2), '')::date, date) AS filed
      FROM earlier
      WHERE source LIKE 'file:%' AND NOT EXISTS (
        SELECT FROM given WHERE ("siteId", date, source) = (earlier."siteId", earlier.date, earlier.source)))
    SELECT "siteId", date, source FROM absent
    WHERE ("siteId", filed, reading, slot) IN (SELECT "siteId", date, reading, slot FROM given)
    UNION
    SELECT "siteId", date, source FROM absent
    WHERE ("siteId", filed, reading) IN (SELECT "siteId", date, reading FROM given WHERE slot = 'file:day')
    UNION
    SELECT "siteId", date, source FROM absent
    WHERE slot IN ('file:day', ${FILLED_IN}) AND ("siteId", filed, reading) IN (SELECT "siteId", date, reading FROM given)
    UNION
    SELECT "siteId", date, source FROM absent
    WHERE filed <> date AND ("siteId", date, reading, value) IN (
      SELECT "siteId", date, given.reading, given.value FROM given LEFT JOIN earlier USING ("siteId", date, source)
      WHERE earlier.value IS DISTINCT FROM given.value)`;
}
