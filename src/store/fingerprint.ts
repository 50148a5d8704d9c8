import { createHash } from "node:crypto";
import type pg from "pg";
import { MIGRATION_TABLE } from "./migrations.js";

/**
 * Names a database, alike through any address of it. The id of its first migration was drawn at random, and a restore
 * draws it anew. The rest tells it from a copy: one made by `pg_dump`, from a template, or of the embedded one's folder.
 */
export async function fingerprintOf(pool: pg.Pool): Promise<string> {
  const { rows } = await pool.query<{ name: string }>(
    `SELECT concat_ws(' ', id, oid, 'outbox'::regclass::oid, current_setting('cluster_name')) AS name
     FROM ${MIGRATION_TABLE}, pg_database WHERE datname = current_database() ORDER BY migration_name, id LIMIT 1`,
  );
  return createHash("sha256").update(rows[0].name).digest("hex").slice(0, 16);
}
