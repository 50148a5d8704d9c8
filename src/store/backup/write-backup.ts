import type { Writable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { to as copyTo } from "pg-copy-streams";
import { InputError } from "../../model/input-error.js";
import { LOCKS } from "../locks.js";
import { appliedMigrations } from "../migrations.js";
import { withConnection } from "../pool.js";
import { isSetUp, listSequences, listTables, withColumns } from "./catalogue.js";
import {
  BACKUP_FORMAT,
  BACKUP_FORMAT_VERSION,
  END_OF_TABLE,
  prepareToCopy,
  type BackupSummary,
  type Header,
} from "./format.js";

/** Streams every table, as it stood at one instant, while the service goes on. */
export function writeBackup(databaseUrl: string, destination: Writable): Promise<BackupSummary> {
  return withConnection(databaseUrl, async (client) => {
    await client.query("SELECT pg_advisory_lock_shared($1)", [LOCKS.migration]);
    await client.query("BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY");
    await prepareToCopy(client);
    if (!(await isSetUp(client))) throw new InputError({ message: "The database holds nothing of quotaroute's." });

    const header: Header = {
      format: BACKUP_FORMAT,
      formatVersion: BACKUP_FORMAT_VERSION,
      createdAt: new Date().toISOString(),
      migrations: await appliedMigrations(client),
      tables: await listTables(client),
      sequences: await listSequences(client),
    };
    let rows = 0;

    async function* content(): AsyncGenerator<Buffer> {
      yield Buffer.from(`${JSON.stringify(header)}\n`);
      for (const table of header.tables) {
        const copy = client.query(copyTo(`COPY ${withColumns(table)} TO STDOUT`));
        yield* copy;
        yield END_OF_TABLE;
        rows += copy.rowCount;
      }
    }

    await pipeline(content, createGzip(), destination);
    return { createdAt: header.createdAt, tables: header.tables.length, rows };
  });
}
