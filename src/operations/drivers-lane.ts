import { findTokens, type RunToken } from "../store/access/find-tokens.js";
import { batched } from "../store/batched.js";
import { databaseOn, type Database } from "../store/database.js";
import { createPool } from "../store/pool.js";
import { queryOn } from "../store/query.js";
import { appendReports, type Append } from "./runs/append-reports.js";

const CONNECTIONS = 4;
/** Every statement here looks rows up by key, so one plan serves all values, and must outlast a table's first rows. */
const SETTINGS = { plan_cache_mode: "force_generic_plan", enable_seqscan: "off" };

/**
 * A report's own way to Postgres. No transaction runs on these connections and nothing on them waits for a row, so a
 * driver never queues behind an import, a plan or the outcome worker.
 */
export interface DriversLane {
  db: Database;
  findToken: (hash: string) => Promise<RunToken | undefined>;
  append: (append: Append) => Promise<boolean>;
  close(): Promise<void>;
}

export function openDriversLane(databaseUrl: string): DriversLane {
  const pool = createPool(databaseUrl, { max: CONNECTIONS, settings: SETTINGS });
  const query = queryOn(pool);
  const db = databaseOn(pool);
  return {
    db,
    findToken: batched((hashes: readonly string[]) => findTokens(query, hashes)),
    append: batched((appends: readonly Append[]) => appendReports(query, appends)),
    async close() {
      await db.$disconnect();
      if (!pool.ending) await pool.end();
    },
  };
}
