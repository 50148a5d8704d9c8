/**
 * A backup is gzipped text: one line of JSON, the header, and then each table in the header's order, as rows in
 * Postgres's COPY text format followed by a line `\.`. It holds no schema, only the names of the migrations that
 * make it, so every later release can rebuild those tables, fill them, and migrate them on.
 */
import type pg from "pg";
import { z } from "zod";

export const BACKUP_FORMAT = "quotaroute-backup";
export const BACKUP_FORMAT_VERSION = 1;

export const END_OF_TABLE = Buffer.from("\\.\n");

/** What every version of the format starts with. */
export const signatureSchema = z.object({ format: z.literal(BACKUP_FORMAT), formatVersion: z.int() });

export const headerSchema = signatureSchema.extend({
  createdAt: z.iso.datetime(),
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
  tables: z.array(z.object({ name: z.string(), columns: z.array(z.string()) })),
  sequences: z.array(z.object({ name: z.string(), lastValue: z.string() })),
});

export type Header = z.infer<typeof headerSchema>;

export interface BackupSummary {
  createdAt: string;
  tables: number;
  rows: number;
}

/** Fixes, for the transaction under way, how values are spelled, and lifts any time limit that the server sets. */
export async function prepareToCopy(client: pg.ClientBase): Promise<void> {
  await client.query(`
    SET LOCAL client_encoding = 'UTF8'; SET LOCAL datestyle = 'ISO'; SET LOCAL intervalstyle = 'postgres';
    SET LOCAL extra_float_digits = 3; SET LOCAL statement_timeout = 0; SET LOCAL idle_in_transaction_session_timeout = 0`);
}
