import { createHash, randomUUID } from "node:crypto";
import { readdir, readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import path from "node:path";
import type pg from "pg";
import { InputError } from "../model/input-error.js";
import { LOCKS } from "./locks.js";
import { inTransaction, withConnection } from "./pool.js";

/** The table that `prisma migrate deploy` keeps, so that either tool can follow the other. */
export const MIGRATION_TABLE = "_prisma_migrations";

export interface AppliedMigration {
  name: string;
  checksum: string;
}

export interface Migration extends AppliedMigration {
  sql: string;
}

/** Brings the database up to this release. Any number of processes may call it at once. */
export async function migrate(databaseUrl: string, migrations?: readonly Migration[]): Promise<void> {
  const known = migrations ?? (await readMigrations());
  await withConnection(databaseUrl, async (client) => {
    await client.query("SELECT pg_advisory_lock($1)", [LOCKS.migration]);
    await createMigrationTable(client);
    for (const migration of stillToApply(known, await appliedMigrations(client), "The database")) {
      await inTransaction(client, () => applyMigration(client, migration));
    }
  });
}

/** The migrations that ship with this release, in order. */
export async function readMigrations(): Promise<Migration[]> {
  const packageFolder = path.dirname(createRequire(import.meta.url).resolve("quotaroute/package.json"));
  const folder = path.join(packageFolder, "prisma", "migrations");
  const entries = await readdir(folder, { withFileTypes: true });
  const names = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  return Promise.all(
    names.sort().map(async (name) => {
      // A checkout on Windows may have other line ends, and is still the same migration.
      const sql = (await readFile(path.join(folder, name, "migration.sql"), "utf8")).replaceAll("\r\n", "\n");
      return { name, sql, checksum: createHash("sha256").update(sql).digest("hex") };
    }),
  );
}

/** Refuses a history that this release did not write. `holder` names what has that history, for the message. */
export function stillToApply(
  known: readonly Migration[],
  applied: readonly AppliedMigration[],
  holder: string,
): Migration[] {
  for (const { name, checksum } of applied) {
    const ours = known.find((migration) => migration.name === name);
    if (ours === undefined) {
      throw new InputError({
        message: `${holder} comes from a newer release: it has the migration ${name}. Upgrade quotaroute.`,
      });
    }
    if (ours.checksum !== checksum) {
      throw new InputError({
        message: `${holder} was made with another version of the migration ${name}. Use the release that made it.`,
      });
    }
  }
  return known.filter(({ name }) => !applied.some((migration) => migration.name === name));
}

export async function appliedMigrations(client: pg.ClientBase): Promise<AppliedMigration[]> {
  const { rows } = await client.query<AppliedMigration>(
    `SELECT migration_name AS name, checksum FROM ${MIGRATION_TABLE}
     WHERE finished_at IS NOT NULL AND rolled_back_at IS NULL ORDER BY migration_name`,
  );
  return rows;
}

/** Call it inside a transaction. */
export async function applyMigration(client: pg.ClientBase, { name, checksum, sql }: Migration): Promise<void> {
  try {
    await client.query(sql);
  } catch (cause) {
    throw new Error(`The migration ${name} failed, and was undone: ${(cause as Error).message}`, { cause });
  }
  await client.query(
    `INSERT INTO ${MIGRATION_TABLE} (id, checksum, migration_name, finished_at, applied_steps_count)
     VALUES ($1, $2, $3, clock_timestamp(), 1)`,
    [randomUUID(), checksum, name],
  );
}

export async function createMigrationTable(client: pg.ClientBase): Promise<void> {
  await client.query(`CREATE TABLE IF NOT EXISTS ${MIGRATION_TABLE} (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`);
}
