/** Prisma's own schema engine, as WebAssembly, so that nothing is downloaded. */
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { PrismaPg } from "@prisma/adapter-pg";
import { ColumnTypeEnum, bindMigrationAwareSqlAdapterFactory } from "@prisma/driver-adapter-utils";
import * as bindings from "@prisma/schema-engine-wasm/schema_engine_bg";
import type pg from "pg";
import { createPool } from "../../src/store/pool.js";

const SCHEMA_FOLDER = new URL("../../prisma/schema/", import.meta.url);
/** Postgres's one-byte `"char"`, which the engine reads from the catalogue and the adapter does not know. */
const [CHAR_TYPE, TEXT_TYPE] = [18, 25];

const wasmFile = createRequire(import.meta.url)
  .resolve("@prisma/schema-engine-wasm")
  .replace(/\.js$/, "_bg.wasm");
const { exports: wasm } = new WebAssembly.Instance(new WebAssembly.Module(readFileSync(wasmFile)), {
  "./schema_engine_bg.js": bindings as any,
});
// The engine tells of a panic through this global alone.
(globalThis as any).PRISMA_WASM_PANIC_REGISTRY = { set_message: console.error };
(bindings as any).__wbg_set_wasm(wasm);
(wasm as any).__wbindgen_start();

/** The SQL that would make the database match the Prisma schema. Empty when it does. */
export async function schemaDrift(databaseUrl: string): Promise<string> {
  const files = readdirSync(SCHEMA_FOLDER).map((path) => ({
    path,
    content: readFileSync(new URL(path, SCHEMA_FOLDER), "utf8"),
  }));
  const pool = createPool(databaseUrl, { max: 2 });
  try {
    const engine = await (bindings as any).SchemaEngine.new(
      { datamodels: files.map(({ path, content }) => [path, content]) },
      () => undefined,
      bindMigrationAwareSqlAdapterFactory(adapterThatKnowsChar(pool)),
    );
    const { stdout } = await engine.diff({
      from: { tag: "schemaDatasource", files, configDir: "." },
      to: { tag: "schemaDatamodel", files },
      script: true,
      exitCode: null,
      filters: { externalTables: [], externalEnums: [] },
    });
    return stdout.replace("-- This is an empty migration.", "").trim();
  } finally {
    await pool.end();
  }
}

/** Shows the adapter each `"char"` column as text, and the engine as the character that it is. */
function adapterThatKnowsChar(pool: pg.Pool): PrismaPg {
  let charColumns: number[] = [];
  const query = pool.query.bind(pool) as (...args: unknown[]) => Promise<pg.QueryResult>;
  pool.query = (async (...args: unknown[]) => {
    const result = await query(...args);
    charColumns = result.fields.flatMap(({ dataTypeID }, column) => (dataTypeID === CHAR_TYPE ? [column] : []));
    for (const column of charColumns) result.fields[column].dataTypeID = TEXT_TYPE;
    return result;
  }) as any;

  const factory = new PrismaPg(pool);
  const connect = factory.connect.bind(factory);
  factory.connect = async () => {
    const adapter = await connect();
    const queryRaw = adapter.queryRaw.bind(adapter);
    // The engine asks one thing at a time.
    adapter.queryRaw = async (statement) => {
      const result = await queryRaw(statement);
      for (const column of charColumns) result.columnTypes[column] = ColumnTypeEnum.Character;
      return result;
    };
    return adapter;
  };
  return factory;
}
