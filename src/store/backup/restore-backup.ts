import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { InputError } from "../../model/input-error.js";
import { LOCKS } from "../locks.js";
import { applyMigration, createMigrationTable, readMigrations, stillToApply, type Migration } from "../migrations.js";
import { inTransaction, withConnection } from "../pool.js";
import { openBackup, type BackupReader } from "./backup-reader.js";
import { dropEverything, isSetUp, listForeignKeys, listTables, withColumns } from "./catalogue.js";
import { prepareToCopy, type BackupSummary } from "./format.js";

export interface RestoreOptions {
  /** Discard the data that the database holds. */
  replace?: boolean;
  /** Default: this release's. */
  migrations?: readonly Migration[];
}

/** Rebuilds the tables that the backup was made from, fills them and migrates them on, all in one transaction. */
export async function restoreBackup(
  databaseUrl: string,
  source: Readable,
  { replace = false, migrations }: RestoreOptions = {},
): Promise<BackupSummary> {
  const backup = await openBackup(source);
  const known = migrations ?? (await readMigrations());
  const later = stillToApply(known, backup.header.migrations, "The backup");
  const earlier = known.filter((migration) => !later.includes(migration));

  return withConnection(databaseUrl, (client) =>
    inTransaction(client, async () => {
      await prepareToCopy(client);
      await makeRoom(client, replace);
      await createMigrationTable(client);
      for (const migration of earlier) await applyMigration(client, migration);
      const rows = await fillTables(client, backup);
      for (const migration of later) await applyMigration(client, migration);
      return { createdAt: backup.header.createdAt, tables: backup.header.tables.length, rows };
    }),
  );
}

async function makeRoom(client: pg.Client, replace: boolean): Promise<void> {
  await client.query("SELECT pg_advisory_xact_lock($1)", [LOCKS.migration]);
  const unused = await client.query("SELECT WHERE pg_try_advisory_xact_lock($1)", [LOCKS.serviceRunning]);
  if (unused.rowCount === 0) {
    throw new InputError({ message: "quotaroute is running on this database. Stop every serve and worker first." });
  }
  const tables = await listTables(client);
  if (tables.length === 0) return;
  if (!(await isSetUp(client))) {
    throw new InputError({ message: "The database holds another program's tables. Restore into one of its own." });
  }
  for (const { name } of replace ? [] : tables) {
    const { rowCount } = await client.query(`SELECT FROM ${pg.escapeIdentifier(name)} LIMIT 1`);
    if (rowCount === 1) throw new InputError({ message: "The database holds data. Add --replace to discard it." });
  }
  await dropEverything(client);
}

async function fillTables(client: pg.Client, backup: BackupReader): Promise<number> {
  const { tables, sequences } = backup.header;
  const made = new Set((await listTables(client)).map(({ name }) => name));
  const stranger = tables.find(({ name }) => !made.has(name));
  if (stranger) throw new InputError({ message: `The backup has a table, ${stranger.name}, that no migration makes.` });

  // Without its foreign keys a table fills faster and in any order. Putting them back checks every row.
  const foreignKeys = await listForeignKeys(client);
  for (const { drop } of foreignKeys) await client.query(drop);
  let rows = 0;
  for (const table of tables) {
    // A migration may have put rows there, which the backup holds as they later became.
    await client.query(`TRUNCATE ${pg.escapeIdentifier(table.name)}`);
    const copy = client.query(copyFrom(`COPY ${withColumns(table)} FROM STDIN`));
    await pipeline(backup.nextTable(), copy);
    rows += copy.rowCount;
    await client.query(`ANALYZE ${pg.escapeIdentifier(table.name)}`);
  }
  await backup.finish();
  for (const { add } of foreignKeys) await client.query(add);
  for (const { name, lastValue } of sequences) {
    await client.query("SELECT setval($1, $2)", [pg.escapeIdentifier(name), lastValue]);
  }
  return rows;
}
