import { PassThrough, Readable, Writable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { gunzipSync, gzipSync } from "node:zlib";
import { beforeAll, expect, test } from "vitest";
import { listForeignKeys, listTables } from "../../src/store/backup/catalogue.js";
import { restoreBackup, type RestoreOptions } from "../../src/store/backup/restore-backup.js";
import { writeBackup } from "../../src/store/backup/write-backup.js";
import { migrate, readMigrations } from "../../src/store/migrations.js";
import { withConnection } from "../../src/store/pool.js";
import { createTestDatabase } from "../support/test-database.js";
import { startTestWorkers } from "../support/test-workers.js";
import { until } from "../support/until.js";

const AWKWARD = 'tab\t line\n\\.\n return\r \u2028 "Café" 🚲 \\N';
const OBSERVATIONS = 5000;

const ask = (url: string, sql: string, values?: unknown[]) =>
  withConnection(url, async (client) => (await client.query(sql, values)).rows);
const restore = (url: string, bytes: Buffer, options?: RestoreOptions) =>
  restoreBackup(url, Readable.from([bytes]), options);
const emptyDatabase = () => createTestDatabase({ migrated: false });

async function backUp(url: string) {
  const stream = new PassThrough();
  return (await Promise.all([buffer(stream), writeBackup(url, stream)]))[0];
}

function contentOf(url: string) {
  return withConnection(url, async (client) => {
    const content: Record<string, unknown> = { keys: (await listForeignKeys(client)).map(({ add }) => add).sort() };
    for (const { name } of await listTables(client)) {
      content[name] = (await client.query(`SELECT t::text FROM "${name}" t ORDER BY 1`)).rows;
    }
    return content;
  });
}

async function filledDatabase() {
  const url = await createTestDatabase();
  await ask(url, `INSERT INTO "Depot" (id, name, lat, lon) VALUES ('yard', $1, 0.1::float8 + 0.2, 2)`, [AWKWARD]);
  await ask(
    url,
    `INSERT INTO "Site" ("depotId", id, lat, lon, tags) VALUES ('yard', 'a', 1, 2, '{x,"y z"}');
     INSERT INTO "Observation" ("depotId", "siteId", measure, date, source, value)
       SELECT 'yard', 'a', 'demand', '2026-01-01', n, sqrt(n) FROM generate_series(1, ${OBSERVATIONS}) n;
     INSERT INTO outbox (kind, subject_id) VALUES ('learn', 'yard')`,
  );
  return url;
}

let source: string;
let backup: Buffer;

beforeAll(async () => {
  source = await filledDatabase();
  backup = await backUp(source);
});

test("a restored database holds every row, bit for bit, and every foreign key", async () => {
  const target = await emptyDatabase();
  expect(await restore(target, backup)).toMatchObject({ rows: OBSERVATIONS + 3 });
  expect(await contentOf(target)).toEqual(await contentOf(source));
  expect(await ask(target, `SELECT name, lat FROM "Depot"`)).toEqual([{ name: AWKWARD, lat: 0.1 + 0.2 }]);
});

test("a backup is one snapshot, whatever is committed while it is written", async () => {
  const url = await filledDatabase();
  const chunks: Buffer[] = [];
  const sink = new Writable({ write: (chunk, _, done) => (chunks.push(chunk), done()) });
  await withConnection(url, async (writer) => {
    // The backup stops at this table, having read the depots, and goes on once the depot and its sites are gone.
    await writer.query(`BEGIN; LOCK "Observation"`);
    const written = writeBackup(url, sink);
    await until(
      "it waits",
      async () =>
        (await writer.query("SELECT FROM pg_locks WHERE NOT granted AND relation = '\"Observation\"'::regclass"))
          .rowCount,
    );
    await writer.query(`DELETE FROM "Depot"; COMMIT`);
    await written;
  });
  expect(await restore(await emptyDatabase(), Buffer.concat(chunks))).toMatchObject({ rows: OBSERVATIONS + 3 });
});

const withTable = {
  name: "9_notes",
  checksum: "a",
  sql: "CREATE TABLE notes (id serial PRIMARY KEY, note text); INSERT INTO notes (note) VALUES ('seed')",
};
const withRename = { name: "9_renamed", checksum: "b", sql: "ALTER TABLE notes RENAME note TO remark" };

test("a later release restores an old backup through its migrations; an earlier release refuses it", async () => {
  const [old, target, known] = [await createTestDatabase(), await emptyDatabase(), await readMigrations()];
  await migrate(old, [...known, withTable]);
  await ask(old, "INSERT INTO notes (note) VALUES ('before')");
  const bytes = await backUp(old);
  await expect(restore(target, bytes)).rejects.toThrow("The backup comes from a newer release");
  await restore(target, bytes, { migrations: [...known, withTable, withRename] });
  await ask(target, "INSERT INTO notes (remark) VALUES ('after')");
  expect(await ask(target, "SELECT * FROM notes ORDER BY id")).toEqual([
    { id: 1, remark: "seed" },
    { id: 2, remark: "before" },
    { id: 3, remark: "after" },
  ]);
});

test("data is replaced only on request, and never under a running service", async () => {
  const target = await createTestDatabase();
  await ask(target, `INSERT INTO "Depot" (id, lat, lon) VALUES ('other', 0, 0)`);
  await expect(restore(target, backup)).rejects.toThrow("Add --replace");
  const workers = await startTestWorkers(target, {});
  await until(
    "it runs",
    async () =>
      (
        await ask(
          target,
          "SELECT FROM pg_stat_activity WHERE datname = current_database() AND state = 'idle' AND query LIKE 'LISTEN%'",
        )
      ).length,
  );
  await expect(restore(target, backup, { replace: true })).rejects.toThrow("quotaroute is running");
  await workers.close();
  await restore(target, backup, { replace: true });
  expect(await ask(target, `SELECT id FROM "Depot"`)).toEqual([{ id: "yard" }]);
});

test("another program's database is neither backed up nor replaced", async () => {
  const url = await emptyDatabase();
  await ask(url, "CREATE TABLE invoices (id int)");
  await expect(writeBackup(url, new PassThrough())).rejects.toThrow("holds nothing of quotaroute's");
  await expect(restore(url, backup, { replace: true })).rejects.toThrow("another program's tables");
});

test.each<[string, () => Buffer, string]>([
  ["is cut in the middle", () => backup.subarray(0, backup.length / 2), "damaged or cut short"],
  ["lacks its last table", () => gzipSync(gunzipSync(backup).subarray(0, -3)), "damaged or cut short"],
  ["fails its checksum", () => Buffer.concat([backup.subarray(0, -8), Buffer.alloc(8)]), "damaged or cut short"],
  ["is no backup", () => Buffer.from("id,lat,lon\n"), "not a quotaroute backup"],
  ["is empty", () => Buffer.alloc(0), "not a quotaroute backup"],
  ["has a newer format", () => gzipSync('{"format":"quotaroute-backup","formatVersion":2}\n'), "newer release"],
])("a file that %s is refused, and the database stays as it was", async (_, bytes, message) => {
  const before = await contentOf(source);
  await expect(restore(source, bytes(), { replace: true })).rejects.toThrow(message);
  expect(await contentOf(source)).toEqual(before);
});
