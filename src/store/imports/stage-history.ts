import type { HistoryEntry, HistorySink } from "../../files/history/history-reader.js";
import type { Transaction } from "../database.js";
import { OBSERVATION_FLAGS } from "../observations/observation.js";
import { finding, FINDING_TYPES } from "./finding-columns.js";

/** Few enough to be sent without holding up other requests, and enough that the round trips do not count. */
const ROWS_PER_INSERT = 2_000;
/** The source of a zero that stands for a missing row. */
export const FILLED_IN = "file:missing";
const NO_FLAGS = Object.fromEntries(OBSERVATION_FLAGS.map((flag) => [flag, false]));

/**
 * Puts all that `read` gives to its sink into the temporary table `given`, which lasts until the transaction ends.
 *
 * An observation's source says which row of its site and day it is, as in `file:day#2`, or of its site and time where
 * the file has times, as in `file:08:30:00#1`. So the same rows find their places again in any later file.
 * A sensor's readings are counted apart, as in `file:day#r1`.
 */
export async function stageHistory<Result>(
  tx: Transaction,
  read: (sink: HistorySink) => Promise<Result>,
): Promise<Result> {
  await tx.$executeRaw`SELECT set_config('work_mem', '32MB', true), set_config('jit', 'off', true)`;
  await tx.$executeRaw`
    CREATE TEMPORARY TABLE file_row (
      position int, "siteId" text, date date, slot text COLLATE "C", ${FINDING_TYPES}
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
    SELECT "siteId", date, slot, ${finding()},
           CASE WHEN slot = ${FILLED_IN} THEN slot
                ELSE slot || CASE WHEN reading THEN '#r' ELSE '#' END
                  || row_number() OVER (PARTITION BY "siteId", date, slot, reading ORDER BY position)
           END COLLATE "default" AS source
    FROM file_row`;
  return result;
}

function rowOf({ observation, time, isFilledIn }: HistoryEntry, position: number): object {
  const slot = isFilledIn ? FILLED_IN : `file:${time === undefined || time === "00:00:00" ? "day" : time}`;
  return { ...NO_FLAGS, ...observation, position, slot };
}
