import type { HistoryEntry, HistorySink } from "../../files/history/read-history.js";
import type { Transaction } from "../database.js";

/** Few enough to be sent without holding up other requests, and enough that the round trips do not count. */
const ROWS_PER_INSERT = 2_000;
/** The source of a zero that stands for a missing row. */
export const FILLED_IN = "file:missing";

/**
 * Puts all that `read` gives to its sink into the temporary table `given`, which lasts until the transaction ends.
 *
 * An observation's source says which row of its site and day it is, as in `file:day#2`, or of its site and time where
 * the file has times, as in `file:08:30:00#1`. So the same rows find their places again in any later file.
 */
export async function stageHistory<Result>(
  tx: Transaction,
  read: (sink: HistorySink) => Promise<Result>,
): Promise<Result> {
  await tx.$executeRaw`SELECT set_config('work_mem', '32MB', true), set_config('jit', 'off', true)`;
  await tx.$executeRaw`
    CREATE TEMPORARY TABLE file_row (
      position int, "siteId" text, date date, slot text COLLATE "C", value float8, "atLeast" bool, unavailable bool
    ) ON COMMIT DROP`;

  let pending: HistoryEntry[] = [];
  let position = 0;
  const flush = async (): Promise<void> => {
    const rows = pending.splice(0).map((entry) => rowOf(entry, position++));
    await tx.$executeRaw`
      INSERT INTO file_row SELECT * FROM json_populate_recordset(NULL::file_row, ${JSON.stringify(rows)}::json)`;
  };
  const result = await read(async (entries) => {
    pending = pending.concat(entries);
    if (pending.length >= ROWS_PER_INSERT) await flush();
  });
  await flush();

  await tx.$executeRaw`
    CREATE TEMPORARY TABLE given ON COMMIT DROP AS
    SELECT "siteId", date, slot, value, "atLeast", unavailable,
           CASE WHEN slot = ${FILLED_IN} THEN slot
                ELSE slot || '#' || row_number() OVER (PARTITION BY "siteId", date, slot ORDER BY position)
           END COLLATE "default" AS source
    FROM file_row`;
  return result;
}

function rowOf({ observation, time, isFilledIn }: HistoryEntry, position: number): object {
  const slot = isFilledIn ? FILLED_IN : `file:${time === undefined || time === "00:00:00" ? "day" : time}`;
  return { atLeast: false, unavailable: false, ...observation, position, slot };
}
