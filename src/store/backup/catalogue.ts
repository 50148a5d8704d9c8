/** What the database itself says that it holds, so that no table added later can be forgotten. */
import pg from "pg";
import { appliedMigrations, MIGRATION_TABLE, readMigrations } from "../migrations.js";
import type { Header } from "./format.js";

type Table = Header["tables"][number];

const OUR_SCHEMA = "(SELECT oid FROM pg_namespace WHERE nspname = current_schema())";
const OF_EXTENSIONS = "(SELECT objid FROM pg_depend WHERE deptype = 'e')";

/** Whether any release of quotaroute has set this database up. */
export async function isSetUp(client: pg.ClientBase): Promise<boolean> {
  const { rowCount } = await client.query("SELECT WHERE to_regclass($1) IS NOT NULL", [MIGRATION_TABLE]);
  if (rowCount === 0) return false;
  const [first] = await readMigrations();
  return (await appliedMigrations(client)).some(({ name }) => name === first.name);
}

export async function listTables(client: pg.ClientBase): Promise<Table[]> {
  const { rows } = await client.query<Table>(
    `SELECT relname AS name, array_agg(attname::text ORDER BY attnum) AS columns
     FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
     WHERE relnamespace = ${OUR_SCHEMA} AND relkind = 'r' AND relname <> $1 AND pg_class.oid NOT IN ${OF_EXTENSIONS}
       AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
     GROUP BY relname ORDER BY relname`,
    [MIGRATION_TABLE],
  );
  return rows;
}

export async function listSequences(client: pg.ClientBase): Promise<Header["sequences"]> {
  const { rows } = await client.query<Header["sequences"][number]>(
    `SELECT sequencename AS name, last_value::text AS "lastValue" FROM pg_sequences
     WHERE schemaname = current_schema() AND last_value IS NOT NULL`,
  );
  return rows;
}

/** For each foreign key, the statements that drop it and that put it back. */
export async function listForeignKeys(client: pg.ClientBase): Promise<{ drop: string; add: string }[]> {
  const { rows } = await client.query<{ drop: string; add: string }>(
    `SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS drop,
            format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS add
     FROM pg_constraint WHERE contype = 'f' AND connamespace = ${OUR_SCHEMA}`,
  );
  return rows;
}

/** Drops all that migrations make, and BullMQ's tables, whose jobs belong to the data that goes. */
export async function dropEverything(client: pg.ClientBase): Promise<void> {
  const { rows } = await client.query<{ statement: string }>(
    `SELECT format('DROP %s IF EXISTS %s CASCADE', kind, name) AS statement FROM (
       SELECT oid, relnamespace, 'TABLE', oid::regclass::text FROM pg_class WHERE relkind IN ('r', 'p')
       UNION ALL SELECT oid, relnamespace, 'SEQUENCE', oid::regclass::text FROM pg_class WHERE relkind = 'S'
       UNION ALL SELECT oid, typnamespace, 'TYPE', oid::regtype::text FROM pg_type WHERE typtype IN ('e', 'd')
       UNION ALL SELECT oid, pronamespace, 'ROUTINE', oid::regprocedure::text FROM pg_proc
     ) AS object (oid, schema, kind, name) WHERE schema = ${OUR_SCHEMA} AND oid NOT IN ${OF_EXTENSIONS}`,
  );
  for (const { statement } of rows) await client.query(statement);
  await client.query("DROP SCHEMA IF EXISTS bullmq CASCADE");
}

/** A table as COPY names it. */
export function withColumns({ name, columns }: Table): string {
  return `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(", ")})`;
}
