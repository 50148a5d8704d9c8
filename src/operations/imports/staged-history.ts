import type { HistoryEntry } from "../../files/history/read-history.js";
import type { Measure } from "../../model/observation.js";
import type { Transaction } from "../../store/database.js";
import type { HistoryImport } from "./import-result.js";

export type HistoryChanges = Pick<HistoryImport, "created" | "updated" | "removed">;

/** Few enough to be sent without holding up other requests, and enough that the round trips do not count. */
const ROWS_PER_INSERT = 2_000;
/** The source of a zero that stands for a missing row. */
const FILLED_IN = "file:missing";

/**
 * A file's observations in temporary tables, where Postgres numbers them and compares them with those it has.
 *
 * An observation's source says which row of its site and day it is, as in `file:day#2`, or of its site and time where
 * the file has times, as in `file:08:30:00#1`. So the same rows find their places again in any later file.
 */
export class StagedHistory {
  private pending: HistoryEntry[] = [];
  private staged = 0;

  private constructor(
    private readonly tx: Transaction,
    private readonly depotId: string,
    private readonly measure: Measure,
  ) {}

  static async begin(tx: Transaction, depotId: string, measure: Measure): Promise<StagedHistory> {
    await tx.$executeRaw`SELECT set_config('work_mem', '32MB', true), set_config('jit', 'off', true)`;
    await tx.$executeRaw`
      CREATE TEMPORARY TABLE file_row (
        position int, "siteId" text, date date, slot text COLLATE "C", value float8, "atLeast" bool, unavailable bool
      ) ON COMMIT DROP`;
    return new StagedHistory(tx, depotId, measure);
  }

  async add(entries: HistoryEntry[]): Promise<void> {
    this.pending = this.pending.concat(entries);
    if (this.pending.length >= ROWS_PER_INSERT) await this.flush();
  }

  /** Ends the file, and works out what storing it would change. */
  async compare(): Promise<HistoryChanges> {
    const { tx, depotId, measure } = this;
    await this.flush();
    await tx.$executeRaw`
      CREATE TEMPORARY TABLE given ON COMMIT DROP AS
      SELECT "siteId", date, slot, value, "atLeast", unavailable,
             CASE WHEN slot = ${FILLED_IN} THEN slot
                  ELSE slot || '#' || row_number() OVER (PARTITION BY "siteId", date, slot ORDER BY position)
             END COLLATE "default" AS source
      FROM file_row`;
    await tx.$executeRaw`
      CREATE TEMPORARY TABLE earlier ON COMMIT DROP AS
      SELECT "siteId", date, source, value, "atLeast", unavailable FROM "Observation"
      WHERE "depotId" = ${depotId} AND measure = ${measure}::"Measure"
        AND date BETWEEN (SELECT min(date) FROM given) AND (SELECT max(date) FROM given)`;
    await tx.$executeRaw`ANALYZE given, earlier`;
    // A zero for a missing row gives way to anything that is known of that day.
    await tx.$executeRaw`
      DELETE FROM given WHERE source = ${FILLED_IN} AND ("siteId", date) IN (
        SELECT "siteId", date FROM earlier WHERE source <> ${FILLED_IN})`;
    const removed = await this.findSuperseded();
    const [counts] = await tx.$queryRaw<{ created: number; updated: number }[]>`
      SELECT count(*) FILTER (WHERE earlier."atLeast" IS NULL)::int AS created, count(earlier."atLeast")::int AS updated
      FROM given LEFT JOIN earlier USING ("siteId", date, source)
      WHERE (earlier.value, earlier."atLeast", earlier.unavailable)
        IS DISTINCT FROM (given.value, given."atLeast", given.unavailable)`;
    return { ...counts, removed };
  }

  async store(): Promise<void> {
    const { tx, depotId, measure } = this;
    await tx.$executeRaw`
      DELETE FROM "Observation" stored USING superseded
      WHERE stored."depotId" = ${depotId} AND stored.measure = ${measure}::"Measure"
        AND (stored."siteId", stored.date, stored.source) = (superseded."siteId", superseded.date, superseded.source)`;
    await tx.$executeRaw`
      INSERT INTO "Observation" ("depotId", measure, "siteId", date, source, value, "atLeast", unavailable)
      SELECT ${depotId}, ${measure}::"Measure", "siteId", date, source, given.value, given."atLeast", given.unavailable
      FROM given LEFT JOIN earlier USING ("siteId", date, source)
      WHERE (earlier.value, earlier."atLeast", earlier.unavailable)
        IS DISTINCT FROM (given.value, given."atLeast", given.unavailable)
      ORDER BY "siteId", date, source
      ON CONFLICT ("depotId", "siteId", measure, date, source) DO UPDATE
      SET value = excluded.value, "atLeast" = excluded."atLeast", unavailable = excluded.unavailable`;
  }

  /**
   * A file has the last word on each site and day that it speaks of, over earlier files. Only where both give times
   * do rows of other times stay, so that a morning's file and an afternoon's add up.
   */
  private findSuperseded(): Promise<number> {
    return this.tx.$executeRaw`
      CREATE TEMPORARY TABLE superseded ON COMMIT DROP AS
      WITH absent AS MATERIALIZED (
        SELECT "siteId", date, source, split_part(source, '#', 1) AS slot FROM earlier
        WHERE source LIKE 'file:%' AND NOT EXISTS (
          SELECT FROM given WHERE ("siteId", date, source) = (earlier."siteId", earlier.date, earlier.source)))
      SELECT "siteId", date, source FROM absent WHERE ("siteId", date, slot) IN (SELECT "siteId", date, slot FROM given)
      UNION
      SELECT "siteId", date, source FROM absent
      WHERE ("siteId", date) IN (SELECT "siteId", date FROM given WHERE slot = 'file:day')
      UNION
      SELECT "siteId", date, source FROM absent
      WHERE slot IN ('file:day', ${FILLED_IN}) AND ("siteId", date) IN (SELECT "siteId", date FROM given)`;
  }

  private async flush(): Promise<void> {
    const rows = this.pending.splice(0).map(({ observation, time, isFilledIn }) => ({
      atLeast: false,
      unavailable: false,
      ...observation,
      position: this.staged++,
      slot: isFilledIn ? FILLED_IN : `file:${time === undefined || time === "00:00:00" ? "day" : time}`,
    }));
    await this.tx.$executeRaw`
      INSERT INTO file_row SELECT * FROM json_populate_recordset(NULL::file_row, ${JSON.stringify(rows)}::json)`;
  }
}
